package org.slotlease.dsl.ide.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A way to go on writing.
 *
 * @param detail a few words beside the label
 * @param fields the parts of the edit's text that the user will want to fill in, relative to that text
 */
public record Proposal(String label, String detail, String description, Edit edit, List<TextSpan> fields) {
    /** The template marks each field with [[ and ]]. */
    static Proposal of(String label, String detail, String description, TextSpan replaced, String template) {
        StringBuilder text = new StringBuilder();
        List<TextSpan> fields = new ArrayList<>();
        String[] pieces = template.split("\\[\\[|]]", -1);
        for (int index = 0; index < pieces.length; index++) {
            if (index % 2 == 1) {
                fields.add(new TextSpan(text.length(), pieces[index].length()));
            }
            text.append(pieces[index]);
        }
        return new Proposal(label, detail, description, new Edit(replaced, text.toString()), fields);
    }

    /** Whether what is typed begins the label, or its part after a group's dot or a rate's slash. */
    public static boolean matches(String label, String typed) {
        String start = typed.toLowerCase(Locale.ROOT);
        String offered = label.toLowerCase(Locale.ROOT);
        return offered.startsWith(start)
                || offered.startsWith("/" + start)
                || offered.startsWith(start, offered.indexOf('.') + 1);
    }
}
