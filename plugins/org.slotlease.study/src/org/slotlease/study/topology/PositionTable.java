package org.slotlease.study.topology;

import java.util.regex.Pattern;
import org.slotlease.study.topology.Table.Row;

/** A table with a row for each node. */
final class PositionTable {
    private static final Pattern SUM = Pattern.compile("(?i)(grand )?totals?:?");

    private PositionTable() {}

    static ImportedTopology read(Source source, Columns columns) {
        Draft draft = new Draft(source);
        char separator = columns.table().separator();
        int count = 0;
        for (Row row : columns.rows()) {
            if (row.width() > columns.width()) {
                throw source.error(
                        row.line(),
                        "the row has " + row.width() + " cells and the header " + columns.width()
                                + "; put quotation marks around a cell that contains the separator");
            }
            String name = columns.has(Field.ID) ? columns.cell(row, Field.ID) : String.valueOf(count++);
            if (SUM.matcher(name).matches()) {
                throw source.error(row.line(), Source.quote(name) + " looks like a row of sums; remove or rename it");
            }
            int node = draft.declare(name, row.line());
            columns.byField().forEach((field, column) -> {
                if (field != Field.ID) {
                    draft.set(node, column.title(), row.cell(column.index()), row.line());
                }
            });
        }
        ImportedTopology topology = draft.finish(false);
        if (separator != ';') {
            draft.decimals().refuseDoubtfulCommas();
        }
        return topology;
    }
}
