package org.slotlease.export;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slotlease.study.text.Numbers;

/** Values as each format writes them. Whatever a name contains, it stays text. */
final class Literals {
    private static final Pattern NOT_PLAIN = Pattern.compile("[^A-Za-z0-9 _.,:-]");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]");
    private static final Pattern BARE_CELL = Pattern.compile("[\\p{L}\\p{N}_.:-]*");

    private Literals() {}

    static String number(double value) {
        return Numbers.exact(value);
    }

    /** Also safe within a comment. */
    static String cString(String text) {
        return '"' + escapeBytes(text, "\\%03o") + '"';
    }

    static String nedString(String text) {
        return '"' + escapeBytes(text, "\\x%02x") + '"';
    }

    /** Also a JavaScript string. */
    static String jsonString(String text) {
        return '"' + escapeChars(NOT_PLAIN, text) + '"';
    }

    static String xmlText(String text) {
        return printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** Graphviz reads backslashes and entities in labels. */
    static String dotString(String text) {
        return '"' + printable(text).replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
    }

    /** An apostrophe keeps a spreadsheet from running the cell as a formula. */
    static String csvCell(String text) {
        String cell = printable(text).replaceFirst("^[=+@'-]", "'$0");
        return BARE_CELL.matcher(cell).matches() ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }

    /** The shortfall of a format that has no escape for control characters. */
    static List<String> unprintableNames(ExportedRun run) {
        return run.nodes().stream()
                .filter(node -> UNPRINTABLE.matcher(node.name()).find())
                .limit(1)
                .map(node -> "control characters in names; they are spelt out, as in " + printable(node.name()))
                .toList();
    }

    static String printable(String text) {
        return escapeChars(UNPRINTABLE, text);
    }

    private static String escapeChars(Pattern which, String text) {
        return which.matcher(text).replaceAll(match -> {
            StringBuilder escaped = new StringBuilder();
            match.group().chars().forEach(c -> escaped.append("\\u%04x".formatted(c)));
            return Matcher.quoteReplacement(escaped.toString());
        });
    }

    private static String escapeBytes(String text, String format) {
        return NOT_PLAIN.matcher(text).replaceAll(match -> {
            StringBuilder escaped = new StringBuilder();
            for (byte b : match.group().getBytes(StandardCharsets.UTF_8)) {
                escaped.append(format.formatted(b & 0xff));
            }
            return Matcher.quoteReplacement(escaped.toString());
        });
    }
}
