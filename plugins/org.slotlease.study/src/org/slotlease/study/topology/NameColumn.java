package org.slotlease.study.topology;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.slotlease.study.data.Header;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Titles;

/** Finds the column of a position table that names the nodes. */
final class NameColumn {
    private static final Pattern LIKE_A_NAME = Pattern.compile(".*(name|label|title|id|code|eui|address)");

    private NameColumn() {}

    /**
     * A name column, else an id column, else a first column of no other use, else -1. If it does not tell the rows
     * apart, another that does takes its place.
     */
    static int in(Columns columns) {
        Header header = columns.header();
        if (header.stated().containsKey(Meaning.NAME.role())) {
            return columns.index(Meaning.NAME);
        }
        int usual = usual(columns);
        List<Integer> others = IntStream.range(0, header.titles().size())
                .filter(column -> column != usual
                        && !header.stated().containsValue(column)
                        && looksLikeNames(header.title(column)))
                .filter(column -> tellsApart(header, column))
                .boxed()
                .toList();
        if (usual < 0 || tellsApart(header, usual)) {
            boolean doubtful = usual < 0 || !looksLikeNames(header.title(usual));
            others.stream()
                    .filter(column -> doubtful)
                    .findFirst()
                    .ifPresent(other -> question(header, usual, other, " may name the nodes"));
            return usual;
        }
        if (others.isEmpty() && looksLikeNames(header.title(usual))) {
            return usual;
        }
        int instead = others.isEmpty() ? -1 : others.get(0);
        if (!Titles.letters(header.title(instead)).endsWith("name") || columns.has(Meaning.NAME)) {
            question(header, instead, usual, " has blank or repeated cells");
        }
        return instead;
    }

    static int usual(Columns columns) {
        Header header = columns.header();
        if (columns.has(Meaning.NAME) || columns.has(Meaning.ID)) {
            return columns.index(columns.has(Meaning.NAME) ? Meaning.NAME : Meaning.ID);
        }
        boolean free = !header.stated().containsValue(0)
                && !header.stated().containsKey(Meaning.NAME.role())
                && !header.titles().stream().allMatch(String::isEmpty);
        return free && Meaning.titled(header.title(0)).isEmpty() ? 0 : -1;
    }

    private static boolean looksLikeNames(String title) {
        return LIKE_A_NAME.matcher(Titles.letters(title)).matches()
                || Meaning.titled(title)
                        .filter(known -> known.field() == Meaning.ID)
                        .isPresent();
    }

    static boolean tellsApart(Header header, int column) {
        return header.values(column).size() == header.rows().size();
    }

    private static void question(Header header, int chosen, int other, String doubt) {
        header.source()
                .warn(
                        header.line(),
                        header.describe(other) + doubt + ", and the nodes are "
                                + (chosen < 0 ? "numbered from 0" : "named by " + header.describe(chosen))
                                + "; to settle it, "
                                + Hint.COLUMNS.advice("name = " + (chosen < 0 ? "none" : header.title(chosen))));
    }
}
