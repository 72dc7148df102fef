package org.slotlease.study.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.slotlease.study.check.Limits;
import org.slotlease.study.text.Numbers;

/** Rows of trimmed cells, without the empty ones, from text, a workbook or JSON. */
public final class Table {
    private final DataFile source;
    private final char separator;
    private final List<Row> rows = new ArrayList<>();
    private long cellCount;

    /** Cells up to the last that is filled. A comment keeps its cells, since it may be the header. */
    public record Row(int line, List<String> cells, boolean comment) {
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        public int width() {
            return cells.size();
        }
    }

    Table(DataFile source, char separator) {
        this.source = source;
        this.separator = separator;
    }

    /** For cells that were never joined by a separator. */
    public static Table empty(DataFile source) {
        return new Table(source, ',');
    }

    /**
     * The file's table. Where it holds several, the header tells which is meant.
     *
     * @param wanted what a header must name, for a message
     */
    public static Table of(DataFile source, Predicate<List<String>> isHeader, String wanted) {
        if (source.isWorkbook()) {
            return Workbook.sheet(source, sheet -> Header.existsIn(sheet, isHeader));
        }
        return source.isJson()
                ? JsonTables.of(source, titles -> StatedColumns.of(source).accepts(titles, isHeader), wanted)
                : ofText(source, source.text());
    }

    public static Table ofText(DataFile source, String text) {
        return DelimitedText.split(source, text);
    }

    public DataFile source() {
        return source;
    }

    public char separator() {
        return separator;
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** The rows that are no comments. */
    public List<Row> data() {
        return rows.stream().filter(row -> !row.comment()).toList();
    }

    public void add(int line, List<String> cells) {
        add(line, cells, false);
    }

    void add(int line, List<String> cells, boolean comment) {
        List<String> trimmed = new ArrayList<>();
        cells.forEach(cell -> trimmed.add(unguarded(DataFile.trim(cell))));
        cellCount += cells.size();
        while (!trimmed.isEmpty() && trimmed.get(trimmed.size() - 1).isEmpty()) {
            trimmed.remove(trimmed.size() - 1);
        }
        if (!trimmed.isEmpty()) {
            rows.add(new Row(line, List.copyOf(trimmed), comment));
        }
        if (rows.size() > Limits.TABLE_ROWS) {
            throw source.error(line, "there are more rows than the limit of " + Numbers.grouped(Limits.TABLE_ROWS));
        }
        if (cellCount > Limits.TABLE_CELLS) {
            throw source.error(line, "there are more cells than the limit of " + Numbers.grouped(Limits.TABLE_CELLS));
        }
    }

    /** An apostrophe keeps a spreadsheet from taking a cell for a formula, and is no part of the text. */
    private static String unguarded(String cell) {
        return cell.length() > 1 && cell.charAt(0) == '\'' && "=+-@'".indexOf(cell.charAt(1)) >= 0
                ? cell.substring(1)
                : cell;
    }
}
