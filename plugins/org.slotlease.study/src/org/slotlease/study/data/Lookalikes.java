package org.slotlease.study.data;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.slotlease.study.data.Table.Row;
import org.slotlease.study.text.Words;

/** Where rows mention nodes without declaring them, a slip in a name makes a new node. */
public final class Lookalikes {
    private Lookalikes() {}

    /** Points out the first two names in these columns that differ only by case, Unicode form or a final stop. */
    public static void question(Header header, int... columns) {
        Set<String> seen = new HashSet<>();
        Map<String, String> byPlainForm = new HashMap<>();
        for (Row row : header.rows()) {
            for (int column : columns) {
                String name = row.cell(column);
                String other = seen.add(name) ? byPlainForm.putIfAbsent(plain(name), name) : null;
                if (other != null) {
                    header.source()
                            .warn(
                                    row.line(),
                                    Words.quote(name) + " and " + Words.quote(other)
                                            + " count as two nodes; if they are one, spell them alike");
                    return;
                }
            }
        }
    }

    private static String plain(String name) {
        String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded;
    }
}
