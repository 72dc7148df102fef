package org.slotlease.study.topology;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slotlease.study.data.Decimals;
import org.slotlease.study.data.Header;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Lookalikes;
import org.slotlease.study.data.Table.Row;

/** A table with a row for each link. A row without a target lists a node, which may have no link at all. */
final class LinkTable {
    private LinkTable() {}

    static void read(Columns columns, Draft draft) {
        Header header = columns.header();
        if (!Columns.isLinked(columns.byField().keySet())) {
            throw header.source()
                    .error(
                            header.line(),
                            "the columns give neither x and y, nor lat and lon, nor source and target; "
                                    + Hint.COLUMNS.advice("source = TITLE, target = TITLE") + ", or others like them");
        }
        Meaning far = columns.has(Meaning.TARGET) && columns.has(Meaning.SOURCE) ? Meaning.TARGET : Meaning.PARENT;
        Meaning near = nearEnd(columns, far);
        Optional<Meaning> quality =
                Stream.of(Meaning.DELIVERY, Meaning.LOSS).filter(columns::has).findFirst();
        List<String> unread = columns.noteUse(
                Map.of(), Stream.concat(Stream.of(near, far), quality.stream()).toList());
        if (quality.isEmpty()) {
            PassedOver.ofLinks(header.source(), header.line(), unread);
        }
        header.severalSites().ifPresent(doubt -> header.source().warn(header.line(), doubt));
        header.refuseSums(columns.index(near));
        Lookalikes.question(header, columns.index(near), columns.index(far));
        Set<String> listed = header.values(columns.index(near));
        for (Row row : columns.rows()) {
            int from = draft.mention(columns.cell(row, near), row.line());
            String target = columns.cell(row, far);
            boolean none = far == Meaning.PARENT
                    && !listed.contains(target)
                    && (Decimals.isMissing(target) || target.equals("-1"));
            if (target.isEmpty() || none) {
                continue;
            }
            int to = draft.mention(target, row.line());
            quality.ifPresentOrElse(
                    field -> draft.links()
                            .add(from, to, columns.byField().get(field).title(), columns.cell(row, field), row.line()),
                    () -> draft.links().add(from, to, row.line()));
        }
    }

    /** Of a name and an id, the one by which the parents are given. */
    private static Meaning nearEnd(Columns columns, Meaning far) {
        Set<String> parents = columns.header().values(columns.index(far));
        return columns.has(Meaning.SOURCE)
                ? Meaning.SOURCE
                : Stream.of(Meaning.ID, Meaning.NAME)
                        .filter(columns::has)
                        .max(Comparator.comparingLong(field -> columns.header().values(columns.index(field)).stream()
                                .filter(parents::contains)
                                .count()))
                        .orElseThrow();
    }
}
