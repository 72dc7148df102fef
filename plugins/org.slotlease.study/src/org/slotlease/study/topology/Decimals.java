package org.slotlease.study.topology;

import java.util.regex.Pattern;

/** Reads one file's numbers. They may have a decimal point or a decimal comma, but all the same. */
final class Decimals {
    private static final Pattern NUMBER = Pattern.compile("[-+\u2212]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}([.,]0{1,2})?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2},\\d{3}");

    private final Source source;
    private int lineWithPoint;
    private int lineWithComma;
    private String firstWithComma = "";
    private boolean commaIsDecimal;

    Decimals(Source source) {
        this.source = source;
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    double number(String text, String what, int line) {
        if (text.isEmpty()) {
            throw source.error(line, what + " is blank; fill it in or remove the line");
        }
        double value =
                isNumber(text) ? Double.parseDouble(text.replace(',', '.').replace('\u2212', '-')) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw source.error(
                    line, what + " is " + Source.quote(text) + "; write a number, with no unit or thousands separator");
        }
        noteMark(text, line);
        return value;
    }

    int whole(String text, String what, int line) {
        if (!WHOLE.matcher(text).matches()) {
            throw source.error(line, what + " is " + Source.quote(text) + "; write a whole number from 0");
        }
        return (int) Double.parseDouble(text.replace(',', '.'));
    }

    /** Call after the last number, unless the file's separator already shows that commas are decimal. */
    void refuseDoubtfulCommas() {
        if (lineWithComma > 0 && !commaIsDecimal) {
            throw source.error(
                    lineWithComma,
                    "the comma in " + Source.quote(firstWithComma)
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
        } else if (text.contains(".") && lineWithPoint == 0) {
            lineWithPoint = line;
        }
        if (lineWithComma > 0 && lineWithPoint > 0) {
            throw source.error(
                    line,
                    "line " + lineWithPoint + " has a number with a point and line " + lineWithComma
                            + " one with a comma; use one decimal mark, and no thousands separator");
        }
    }
}
