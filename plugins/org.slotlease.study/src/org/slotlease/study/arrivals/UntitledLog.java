package org.slotlease.study.arrivals;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotlease.study.check.Limits;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Decimals;
import org.slotlease.study.data.Header;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Stamps;
import org.slotlease.study.data.Table;
import org.slotlease.study.data.Table.Row;
import org.slotlease.study.data.TimeColumns;
import org.slotlease.study.data.Titles;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Words;

/** A log without a known header: a time, or a date and a time, and then perhaps a node. */
final class UntitledLog {

    private UntitledLog() {}

    static Header header(Table table) {
        DataFile source = table.source();
        List<Row> all = table.data();
        int start = (int) all.stream().takeWhile(row -> !startsData(row)).count();
        if (start == all.size() && all.stream().noneMatch(Header::hasFigures)) {
            throw ArrivalFile.noTimes(source);
        }
        Row first = all.get(Math.min(start, all.size() - 1));
        Optional<Row> above = Optional.of(start - 1)
                .filter(row -> row >= 0)
                .map(all::get)
                .filter(row -> row.width() >= first.width());
        if (start < all.size() && above.isPresent() && first.cells().stream().anyMatch(TimeColumns::isDateWithYear)) {
            return new Header(
                    source, above.get().line(), above.get().cells(), Map.of(), all.subList(start, all.size()));
        }
        if (start == all.size() || start > Limits.TITLE_LINES || !isTime(first.cell(0))) {
            throw noTimeColumn(source, all.get(0));
        }
        if (start > 0 && all.get(start - 1).width() > 1 && first.width() > 2) {
            throw noTimeColumn(source, all.get(start - 1));
        }
        above.filter(row -> row.width() == first.width())
                .ifPresent(row -> source.warn(
                        row.line(),
                        "the first column is read as seconds from the start, though its title is "
                                + Words.quote(row.cell(0)) + "; if that is right, "
                                + Hint.COLUMNS.advice(first.width() > 1 ? "time, node" : "time")));
        return untitled(table, all.subList(start, all.size()));
    }

    private static Header untitled(Table table, List<Row> rows) {
        DataFile source = table.source();
        Row first = rows.get(0);
        for (Row row : rows) {
            if (table.separator() == ','
                    && row.cell(0).matches("\\d{1,8}")
                    && row.cell(1).matches("\\d+")
                    && !source.isWorkbook()) {
                throw source.error(
                        row.line(),
                        Words.quote(row.cell(0) + "," + row.cell(1))
                                + " could be one time or a time and a node; add the header 'time' or 'time,node'");
            }
        }
        boolean dateApart =
                Stamps.isDateAlone(first.cell(0)) && first.cell(1).contains(":") && Stamps.isMoment(first.cell(1));
        List<String> roles = dateApart
                ? List.of(TimeColumns.DATE, TimeColumns.TIME, NodeColumn.NODE)
                : List.of(TimeColumns.TIME, NodeColumn.NODE);
        int width = rows.stream().mapToInt(Row::width).max().orElseThrow();
        if (width > roles.size()) {
            String doubt = "the log has " + width + " columns and no header";
            String advice = "; state them in order after the path, as in "
                    + Hint.COLUMNS.stating(dateApart ? "date, time, -, node" : "time, -, node");
            if (!Decimals.isNumber(first.cell(0))) {
                throw source.error(first.line(), doubt + advice);
            }
            source.warn(first.line(), doubt + ", and the first two are read as time and node" + advice);
        }
        Map<String, Integer> columns = new LinkedHashMap<>();
        roles.stream().limit(width).forEach(role -> columns.put(role, columns.size()));
        return new Header(source, first.line(), Collections.nCopies(width, ""), columns, rows);
    }

    private static boolean startsData(Row row) {
        return isTime(row.cell(0))
                || row.width() > 1
                        && row.cells().stream()
                                .anyMatch(cell -> TimeColumns.isDateWithYear(cell) && cell.contains(":"));
    }

    private static boolean isTime(String cell) {
        return Decimals.isNumber(cell) || Stamps.isMoment(cell);
    }

    private static InputException noTimeColumn(DataFile source, Row titles) {
        boolean placed =
                titles.cells().stream().map(Titles::letters).anyMatch(title -> title.matches("x|lat|latitude|target"));
        return source.error(
                titles.line(),
                "no column of times is among " + Words.quote(titles.cells()) + "; "
                        + (placed
                                ? "this seems to be a topology, which belongs after 'topology file'"
                                : "name it after the path, as in "
                                        + Hint.COLUMNS.stating(
                                                Header.hasFigures(titles) ? "node, time" : "time = TITLE")));
    }
}
