package org.slotlease.dsl.ide.editing;

import java.util.ArrayList;
import java.util.List;

/** Turns lines into comments and back. */
public final class Comments {
    private static final String MARK = "//";

    private Comments() {}

    /** Uncomments the selected lines if all are comments, and else comments them at their common indentation. */
    public static List<Edit> toggle(String text, TextSpan selection) {
        List<TextSpan> lines = new ArrayList<>();
        int next = selection.offset();
        do {
            TextSpan line = TextSpan.lineAt(text, next);
            if (!line.in(text).isBlank()) {
                lines.add(line);
            }
            next = text.indexOf('\n', line.end()) + 1;
        } while (next > 0 && next < selection.end());
        if (lines.stream().allMatch(line -> line.in(text).stripLeading().startsWith(MARK))) {
            return lines.stream()
                    .map(line -> text.indexOf(MARK, line.offset()))
                    .map(mark -> new Edit(new TextSpan(mark, text.startsWith(MARK + " ", mark) ? 3 : 2), ""))
                    .toList();
        }
        int indent = lines.stream()
                .mapToInt(line -> line.length() - line.in(text).stripLeading().length())
                .min()
                .orElse(0);
        return lines.stream()
                .map(line -> Edit.insert(line.offset() + indent, MARK + " "))
                .toList();
    }
}
