package org.slotlease.study.topology;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Decimals;
import org.slotlease.study.data.Header;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Records;
import org.slotlease.study.data.Table;
import org.slotlease.study.data.Table.Row;
import org.slotlease.study.data.TimeColumns;
import org.slotlease.study.data.Units;
import org.slotlease.study.topology.ImportedTopology.Coordinates;
import org.slotlease.study.topology.ImportedTopology.Waypoint;

/** A table with a row for each node, or with a row for each node and time. */
final class PositionTable {
    private static final String NUMBER_THEM = ", or to number them " + Hint.COLUMNS.advice("name = none");

    private final Columns columns;
    private final Header header;
    private final DataFile source;
    private final Draft draft;
    private final List<Meaning> fields;

    private PositionTable(Columns columns, Draft draft) {
        this.columns = columns;
        this.draft = draft;
        header = columns.header();
        source = header.source();
        boolean metric = columns.has(Meaning.X)
                && columns.has(Meaning.Y)
                && (!columns.has(Meaning.LATITUDE)
                        || columns.rows().stream().anyMatch(row -> !Decimals.isMissing(columns.cell(row, Meaning.X))));
        fields = List.of(
                metric ? Meaning.X : Meaning.LONGITUDE,
                metric ? Meaning.Y : Meaning.LATITUDE,
                Meaning.Z,
                Meaning.CLASS,
                Meaning.SLOT);
    }

    /** For the records of a format that has no header of its own. */
    static void read(DataFile source, List<Records.TitledCells> entries, Draft draft) {
        if (entries.isEmpty()) {
            throw source.error(1, "the file has no points, and only points are nodes");
        }
        Table table = Records.table(source, entries);
        read(
                table,
                Columns.of(Header.find(table, titles -> true, Meaning.roles()).orElseThrow()),
                draft);
    }

    static void read(Table table, Columns columns, Draft draft) {
        if (!Columns.isPlaced(columns.byField().keySet())) {
            throw table.source()
                    .error(
                            columns.header().line(),
                            "positions need x and y, or lat and lon; " + Hint.COLUMNS.advice("x = TITLE, y = TITLE"));
        }
        draft.linksFollowFromRange();
        new PositionTable(columns, draft).read();
        draft.cellsAreSeparatedBy(table.separator());
    }

    private void read() {
        int usual = NameColumn.usual(columns);
        Optional<TimeColumns> times =
                TimeColumns.in(header).filter(when -> usual >= 0 && when.time() != usual && isMovement(usual, when));
        int names = times.isPresent() ? usual : NameColumn.in(columns);
        Map<String, Integer> use = times.map(TimeColumns::use).orElseGet(LinkedHashMap::new);
        if (names >= 0) {
            use.put(Meaning.NAME.role(), names);
        }
        question(names, times.isPresent(), columns.noteUse(use, fields));
        if (times.isPresent()) {
            readMovement(names, times.get());
            return;
        }
        header.refuseSums(names);
        String advice = header.title(names).isEmpty() ? "" : NUMBER_THEM;
        String ifMoving = TimeColumns.in(header)
                .map(when ->
                        "; if it moves, " + Hint.COLUMNS.advice(TimeColumns.TIME + " = " + header.title(when.time())))
                .orElse("");
        int count = 0;
        for (Row row : columns.rows()) {
            String name = names >= 0 ? row.cell(names) : String.valueOf(count++);
            if (name.isEmpty() && !advice.isEmpty()) {
                throw source.error(row.line(), "a node's name is blank; fill it in" + advice);
            }
            describe(draft.declare(name, row.line(), advice + ifMoving), row);
        }
    }

    /** Names repeat, but a name and a time together do not. */
    private boolean isMovement(int names, TimeColumns when) {
        return header.values(names).size() < columns.rows().size()
                && header.values(when.time()).size() > 1
                && (header.stated().containsKey(TimeColumns.TIME)
                        || 2 * header.values(names).size() <= columns.rows().size());
    }

    private void question(int names, boolean moving, List<String> unread) {
        header.severalSites().ifPresent(doubt -> {
            if (names >= 0 && !moving && !NameColumn.tellsApart(header, names)) {
                throw source.error(header.line(), doubt);
            }
            if (fields.contains(Meaning.X)) {
                source.warn(header.line(), doubt);
            }
        });
        header.questionUnitColumn(Units.LENGTH, "positions");
        if (!columns.has(Meaning.Z)) {
            PassedOver.ofHeights(source, header.line(), unread);
        }
        if (source.stated(Hint.FORMAT).isEmpty()) {
            PassedOver.ofNeighbours(source, header.line(), unread);
        }
    }

    private void describe(int node, Row row) {
        // In a workbook no separator can shift the cells, and notes often stand beside the table.
        if (row.width() > header.titles().size() && !source.isWorkbook()) {
            throw source.error(
                    row.line(),
                    "the row has " + row.width() + " cells and the header "
                            + header.titles().size()
                            + "; put quotation marks around a cell that contains the separator");
        }
        fields.stream()
                .filter(columns::has)
                .forEach(field ->
                        draft.set(node, columns.byField().get(field).title(), columns.cell(row, field), row.line()));
    }

    private void readMovement(int names, TimeColumns times) {
        List<Row> rows = columns.rows();
        double[] seconds = times.seconds(rows, draft.decimals());
        rows.stream()
                .filter(row -> !draft.knows(row.cell(names)))
                .forEach(row -> describe(draft.mention(row.cell(names), row.line()), row));
        IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> seconds[index]))
                .forEach(index -> {
                    Row row = rows.get(index);
                    double[] at = fields.stream()
                            .limit(3)
                            .mapToDouble(axis -> columns.has(axis)
                                    ? draft.decimals().number(columns.cell(row, axis), "the " + axis.word(), row.line())
                                    : 0)
                            .toArray();
                    draft.move(
                            draft.mention(row.cell(names), row.line()),
                            new Waypoint(seconds[index], new Coordinates(at[0], at[1], at[2])),
                            row.line());
                });
    }
}
