package org.slotlease.study.topology;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotlease.study.topology.Table.Row;

/** What a table's columns mean, and the rows that hold its data. */
record Columns(Table table, Map<Field, Column> byField, int width, List<Row> rows) {
    /** Titles and notes may stand above the header. */
    private static final int LATEST_HEADER_ROW = 50;

    record Column(int index, Field.Title title) {}

    boolean has(Field field) {
        return byField.containsKey(field);
    }

    String cell(Row row, Field field) {
        return row.cell(byField.get(field).index());
    }

    static Optional<Columns> fromHeader(Table table) {
        List<Row> rows = table.rows();
        for (int index = 0; index < Math.min(LATEST_HEADER_ROW, rows.size()); index++) {
            Row header = rows.get(index);
            Map<Field, Column> fields = titlesIn(header);
            if (isHeader(header, fields)) {
                refuseRepeatedTitles(table.source(), header, fields);
                List<Row> data = rows.stream()
                        .skip(index + 1L)
                        .filter(row -> !row.comment() && !row.cells().equals(header.cells()))
                        .toList();
                if (isPlaced(fields)) {
                    fields.remove(Field.SOURCE);
                    chooseNames(header, fields);
                }
                return Optional.of(new Columns(table, fields, header.width(), data));
            }
        }
        return Optional.empty();
    }

    private static Map<Field, Column> titlesIn(Row row) {
        Map<Field, Column> fields = new EnumMap<>(Field.class);
        for (int index = row.width() - 1; index >= 0; index--) {
            int column = index;
            Field.titled(row.cell(index)).ifPresent(title -> fields.put(title.field(), new Column(column, title)));
        }
        return fields;
    }

    private static boolean isHeader(Row row, Map<Field, Column> fields) {
        boolean linked = fields.containsKey(Field.SOURCE) && fields.containsKey(Field.TARGET);
        // A comment such as "links from a to b" has the right words too.
        return (isPlaced(fields) || linked) && (!row.comment() || row.width() <= fields.size() + 1);
    }

    private static boolean isPlaced(Map<Field, Column> fields) {
        return fields.containsKey(Field.X) && fields.containsKey(Field.Y)
                || fields.containsKey(Field.LATITUDE) && fields.containsKey(Field.LONGITUDE);
    }

    private static void refuseRepeatedTitles(Source source, Row header, Map<Field, Column> fields) {
        for (int index = 0; index < header.width(); index++) {
            Field field =
                    Field.titled(header.cell(index)).map(Field.Title::field).orElse(Field.ID);
            if (field != Field.ID && field != Field.NAME && fields.get(field).index() != index) {
                throw source.error(
                        header.line(),
                        "columns " + (fields.get(field).index() + 1) + " and " + (index + 1) + " both give the "
                                + field.word() + "; remove or rename one");
            }
        }
    }

    /** Leaves the nodes' names under ID: a name column, else an id column, else a first column of no other use. */
    private static void chooseNames(Row header, Map<Field, Column> fields) {
        if (fields.containsKey(Field.NAME)) {
            fields.put(Field.ID, fields.remove(Field.NAME));
        } else if (Field.titled(header.cell(0)).isEmpty()) {
            fields.putIfAbsent(Field.ID, new Column(0, new Field.Title(Field.ID, 1)));
        }
    }
}
