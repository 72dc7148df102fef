package org.slotlease.study.topology;

import org.slotlease.study.topology.Table.Row;

/** A table with a row for each link. A row without a target lists a node, which may have no link at all. */
final class EdgeList {
    private EdgeList() {}

    static ImportedTopology read(Source source, Columns columns) {
        Draft draft = new Draft(source);
        for (Row row : columns.rows()) {
            int from = draft.mention(columns.cell(row, Field.SOURCE), row.line());
            String target = columns.cell(row, Field.TARGET);
            if (!target.isEmpty()) {
                draft.link(from, draft.mention(target, row.line()), 1, row.line());
            }
        }
        return draft.finish(true);
    }
}
