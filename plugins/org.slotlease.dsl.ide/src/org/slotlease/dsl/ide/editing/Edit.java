package org.slotlease.dsl.ide.editing;

import java.util.Comparator;
import java.util.List;

/** Replaces a stretch of a text. */
public record Edit(TextSpan span, String text) {
    static Edit insert(int offset, String text) {
        return new Edit(new TextSpan(offset, 0), text);
    }

    /** The edits must not overlap. */
    public static String apply(String text, List<Edit> edits) {
        StringBuilder changed = new StringBuilder(text);
        edits.stream()
                .sorted(Comparator.comparingInt((Edit edit) -> edit.span.offset())
                        .reversed())
                .forEach(edit -> changed.replace(edit.span.offset(), edit.span.end(), edit.text));
        return changed.toString();
    }

    static String newlineOf(String text) {
        return text.contains("\r\n") ? "\r\n" : "\n";
    }
}
