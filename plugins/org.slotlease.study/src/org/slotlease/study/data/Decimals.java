package org.slotlease.study.data;

import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.slotlease.study.text.Words;

/** Reads one file's numbers. They may have a decimal point or a decimal comma, but all the same. */
public final class Decimals {
    private static final Pattern NUMBER = Pattern.compile("[-+\u2212]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}([.,]0{1,2})?|\\d([.,]\\d{1,20})?[eE]\\+?0?[0-8]");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[,.]\\d{3}");

    private static final Pattern MISSING = Pattern.compile("(?i)|#?n/?a|nan|null|none|nil|unknown|-{1,3}|\\?");

    private final DataFile source;
    private final BiConsumer<Integer, String> doubts;
    private int lineWithPoint;
    private int lineWithComma;
    private String firstWithComma = "";
    private boolean commaIsDecimal;
    private boolean pointIsDecimal;
    private boolean someAreWhole;

    /** Refuses doubtful decimal marks. */
    public Decimals(DataFile source) {
        this(source, (line, doubt) -> {
            throw source.error(line, doubt);
        });
    }

    /** Hands on the line and the words of a doubt about decimal marks. */
    public Decimals(DataFile source, BiConsumer<Integer, String> doubts) {
        this.source = source;
        this.doubts = doubts;
    }

    /** Blank, or a word for no value. */
    public static boolean isMissing(String text) {
        return (text.isEmpty() || !Character.isDigit(text.charAt(0)))
                && MISSING.matcher(text).matches();
    }

    /** Of text that is a number. */
    public static double valueOf(String text) {
        return Double.parseDouble(plain(text));
    }

    /** As Java reads it. */
    static String plain(String number) {
        return number.replace(',', '.').replace('\u2212', '-');
    }

    public static boolean isNumber(String text) {
        // A matrix has millions of single digits.
        return text.length() == 1
                ? text.charAt(0) >= '0' && text.charAt(0) <= '9'
                : NUMBER.matcher(text).matches();
    }

    public double number(String text, String what, int line) {
        if (text.isEmpty()) {
            throw source.error(line, what + " is blank; fill it in or remove the line");
        }
        double value = isNumber(text) ? valueOf(text) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw source.error(
                    line, what + " is " + Words.quote(text) + "; write a number, with no unit or thousands separator");
        }
        noteMark(text, line);
        return value;
    }

    public int whole(String text, String what, int line) {
        if (!WHOLE.matcher(text).matches() || valueOf(text) % 1 != 0) {
            throw source.error(line, what + " is " + Words.quote(text) + "; write a whole number from 0");
        }
        return (int) valueOf(text);
    }

    /** Call after the last number, with what separates the cells. Semicolons show that commas are decimal. */
    public void questionMarks(char separator) {
        if (separator == ';' && lineWithPoint > 0 && !pointIsDecimal && someAreWhole) {
            source.warn(
                    lineWithPoint,
                    "the point is read as a decimal mark, though it may mark thousands; if it does, remove it");
        }
        if (separator != ';' && lineWithComma > 0 && !commaIsDecimal) {
            doubts.accept(
                    lineWithComma,
                    "the comma in " + Words.quote(firstWithComma)
                            + " may mark decimals or thousands; write a decimal point, and no thousands separator");
        }
    }

    private void noteMark(String text, int line) {
        if (text.contains(",")) {
            commaIsDecimal |= !MAYBE_THOUSANDS.matcher(text).matches();
            if (lineWithComma == 0) {
                lineWithComma = line;
                firstWithComma = text;
            }
        } else if (text.contains(".")) {
            pointIsDecimal = pointIsDecimal || !MAYBE_THOUSANDS.matcher(text).matches();
            lineWithPoint = lineWithPoint == 0 ? line : lineWithPoint;
        } else {
            someAreWhole = true;
        }
        if (lineWithComma > 0 && lineWithPoint > 0) {
            doubts.accept(
                    line,
                    "line " + lineWithPoint + " has a number with a point and line " + lineWithComma
                            + " one with a comma; use one decimal mark, and no thousands separator");
        }
    }
}
