package org.slotlease.dsl.source;

import java.util.List;
import java.util.Locale;
import org.slotlease.study.check.Remedy;

/**
 * An error or a warning about a stretch of a file's text.
 *
 * @param line from 1
 * @param column from 1
 * @param remedies the likeliest first
 */
public record Diagnostic(
        boolean isError,
        String code,
        String message,
        int offset,
        int length,
        int line,
        int column,
        List<Remedy> remedies) {
    /** Longer lines are cut to this many characters on each side of the place. */
    private static final int CONTEXT = 100;

    public String severity() {
        return isError ? "error" : "warning";
    }

    /** As a compiler would print it: the place and the message, then the line with carets under the place. */
    public String render(String file, String text) {
        int from = Math.max(offset - column + 1, offset - CONTEXT);
        String before = printable(text.substring(from, offset));
        String rest = text.substring(offset, Math.min(text.length(), offset + CONTEXT))
                .lines()
                .findFirst()
                .orElse("");
        String carets = "^".repeat(Math.max(1, Math.min(length, rest.length())));
        String heading = String.format(
                Locale.ROOT, "%s:%d:%d: %s: %s [%s]%n", file, line, column, severity(), printable(message), code);
        return (before + rest).isBlank()
                ? heading
                : heading
                        + String.format(
                                "  %s%s%n  %s%s%n", before, printable(rest), before.replaceAll("[^\t]", " "), carets);
    }

    /** Control characters in a file must not reach the terminal. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\t]]", "?");
    }
}
