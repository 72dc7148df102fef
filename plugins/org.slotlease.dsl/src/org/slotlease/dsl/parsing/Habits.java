package org.slotlease.dsl.parsing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.resource.XtextResource;
import org.slotlease.dsl.parsing.SyntaxErrors.Located;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Remedy;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.text.Words;

/**
 * Ways of writing that people bring from elsewhere. The parser cuts them up in ways that their author never meant, so
 * an error within one gives way to the same thing in the language's words.
 */
public final class Habits {
    private static final int REACH = 200;
    private static final String NUMBER = "\\d{1,15}+(?:\\.\\d{1,15}+)?";
    private static final String START = "(?<![\\w.])";

    /**
     * @param onlySyntax whether the words are valid in some places, and so are only at fault if the parser stops in
     * them
     */
    private record Habit(Pattern pattern, String cause, boolean onlySyntax, Function<MatchResult, List<String>> meant) {
        Habit(String regex, String cause, Function<MatchResult, List<String>> meant) {
            this(Pattern.compile(regex), cause, false, meant);
        }
    }

    private static final List<Habit> ALL = List.of(
            new Habit(
                    START + "\\d++(?:_\\d++)++|" + START + "\\d{1,3}(?:['\u2019\\h]\\d{3})++(?!\\d)",
                    "digits are not grouped",
                    words -> List.of(words.group().replaceAll("\\D", ""))),
            new Habit(
                    Pattern.compile(START + "(\\d++)((?:,\\d++)++)"),
                    "a number has no comma",
                    true,
                    Habits::withoutCommas),
            new Habit(
                    START + "(" + NUMBER + ")([kK]|M)\\b",
                    "a number has no suffix",
                    words -> words.group(2).equals("M")
                            ? List.of(times(words.group(1), 6), words.group(1) + " m")
                            : List.of(times(words.group(1), 3))),
            new Habit(
                    "(?<=\\barea\\h{1,9})(" + NUMBER + ")\\h*+(km|m|)(?!\\h++x\\h)\\h*+(?:[xX*\u00D7]|by)\\h*+("
                            + NUMBER + ")(?:\\h*+(km|m)\\b)?",
                    "an x between spaces joins width and height",
                    words -> List.of((words.group(1) + " " + words.group(2)).strip() + " x "
                            + (words.group(3) + " " + Objects.toString(words.group(4), "")).strip())),
            new Habit(
                    "(?<=\\d\\h{0,9})(?:(?:packets?|pkts?|messages?|msgs?|p)\\h*+(?:/|per\\h)|per\\h)\\h*+(\\p{L}++)",
                    "a rate is a number, a slash and a unit of time",
                    words -> List.of("/" + words.group(1))),
            new Habit(
                    "\\b(buffer|forward)\\h++(\\d++)\\h++packets?\\b(?!\\h++\\d)",
                    "it counts packets anyway",
                    words -> List.of(words.group(1) + " " + words.group(2))),
            new Habit(
                    "\\btraffic\\s++periodic\\s++every\\b|(?<!(?:poisson|bursts|traffic|"
                            + "periodic|rate|crashes)\\s{1,9})\\bevery(?=\\h++\\d)",
                    "periodic traffic takes its period directly",
                    words -> List.of("traffic periodic")),
            new Habit(
                    "(?<=(?:poisson|bursts|rate|crashes)\\h{1,9})every\\h++(" + NUMBER + ")\\h*+(\\p{L}++)",
                    "this takes a rate",
                    words -> Dimension.TIME
                            .unit(words.group(2))
                            .flatMap(unit -> Dimension.oneEvery(new BigDecimal(words.group(1)).multiply(unit.size())))
                            .stream()
                            .toList()),
            new Habit(
                    START + "(" + NUMBER + ")\\h*+(?:[-\u2013]|to\\h)\\h*+(" + NUMBER + ")",
                    "two points make a range",
                    words -> List.of(words.group(1) + ".." + words.group(2))),
            new Habit(
                    "(?<=\\bsweep\\h{0,9}\\()[^();\\n]*+;[^()\\n]*+(?=\\))",
                    "commas separate a sweep's values, and decimals have a point",
                    words -> List.of(
                            words.group().replaceAll("(?<=\\d),(?=\\d)", ".").replace(';', ','))),
            new Habit(
                    "(?<=\\b(?:expect|when|and)\\h{1,9}[\\w.]{1,130}\\h{0,9})"
                            + "(?:=<|=>|<>|===|=(?!=)|[\u2260\u2264\u2265])",
                    "this is no comparison",
                    words -> List.of(comparison(words.group()))));

    private final String code;

    public Habits(Resource resource) {
        StringBuilder text = new StringBuilder();
        for (ILeafNode token : Tokens.of(((XtextResource) resource).getParseResult())) {
            boolean prose = Tokens.isComment(token) || token.getText().startsWith("\"");
            text.append(prose ? "\"".repeat(token.getLength()) : token.getText());
        }
        code = text.toString();
    }

    /** The habit behind an error in this stretch of the text. The token after a habit may be what trips. */
    public Optional<Located> behind(int offset, int length, boolean syntax) {
        int from = Math.max(0, offset - REACH);
        int to = Math.min(code.length(), offset + REACH);
        for (Habit habit : ALL) {
            Matcher words =
                    habit.pattern().matcher(code).useTransparentBounds(true).region(Math.min(from, to), to);
            while (words.find()) {
                boolean within = words.start() < offset + length && offset < words.end();
                boolean after = offset >= words.end()
                        && code.substring(words.end(), offset).matches("\\h*");
                List<String> meant = (habit.onlySyntax() ? syntax && within : within || after)
                        ? habit.meant().apply(words)
                        : List.of();
                if (!meant.isEmpty()) {
                    return Optional.of(new Located(
                            words.start(),
                            words.group().length(),
                            Code.SYNTAX,
                            habit.cause() + "; write " + Words.anyOf(meant),
                            Remedy.Kind.REPLACE.withEach(meant)));
                }
            }
        }
        return Optional.empty();
    }

    private static List<String> withoutCommas(MatchResult words) {
        List<String> meant = new ArrayList<>();
        if (words.group().matches("[1-9]\\d{0,2}(,\\d{3})++")) {
            meant.add(words.group().replace(",", ""));
        }
        if (words.group(2).lastIndexOf(',') == 0) {
            meant.add(words.group().replace(',', '.'));
        }
        return meant;
    }

    private static String times(String number, int powerOfTen) {
        return new BigDecimal(number).movePointRight(powerOfTen).toPlainString();
    }

    private static String comparison(String sign) {
        return switch (sign) {
            case "=<", "\u2264" -> "<=";
            case "=>", "\u2265" -> ">=";
            case "<>", "\u2260" -> "!=";
            default -> "==";
        };
    }
}
