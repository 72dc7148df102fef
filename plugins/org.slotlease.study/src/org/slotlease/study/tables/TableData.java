package org.slotlease.study.tables;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import org.slotlease.study.chart.Chart;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.text.CsvCells;
import org.slotlease.study.text.Numbers;

/** A table for a view or an export. */
public record TableData(List<String> headers, List<List<TableCell>> rows) {
    public static final TableData EMPTY = new TableData(List.of(), List.of());

    /**
     * What a cell shows, and what it is sorted and exported by.
     *
     * @param number NaN for text and for an undefined value
     */
    public record TableCell(String text, double number) {
        static TableCell of(String text) {
            return new TableCell(text, Double.NaN);
        }

        static TableCell of(double number, Dimension dimension) {
            return new TableCell(dimension.format(number, 3), number);
        }

        static TableCell of(double number) {
            return new TableCell(Double.isNaN(number) ? "" : Numbers.rounded(number, 4), number);
        }
    }

    /** The numbers that a chart draws. */
    public static TableData of(Chart chart) {
        return new TableData(
                List.of("series", "x", "y", "ci_low", "ci_high"),
                chart.marks().stream()
                        .map(mark -> List.of(
                                TableCell.of(mark.series()),
                                new TableCell(mark.category(), mark.x()),
                                TableCell.of(mark.y().mean()),
                                TableCell.of(mark.y().low()),
                                TableCell.of(mark.y().high())))
                        .toList());
    }

    /** What each row shows. */
    public List<List<String>> texts() {
        return rows.stream()
                .map(row -> row.stream().map(TableCell::text).toList())
                .toList();
    }

    /** Numbers by value and text by the alphabet. Cells without a number come last either way. */
    public TableData sortedBy(int column, boolean descending) {
        Comparator<TableCell> within =
                Comparator.comparingDouble(TableCell::number).thenComparing(TableCell::text);
        Comparator<TableCell> order = Comparator.comparing((TableCell cell) -> Double.isNaN(cell.number()))
                .thenComparing(descending ? within.reversed() : within);
        return new TableData(
                headers,
                rows.stream()
                        .sorted(Comparator.comparing(row -> row.get(column), order))
                        .toList());
    }

    /** With every digit of each number, in seconds and fractions of 1 as in the result files. */
    public byte[] toCsv() throws IOException {
        StringBuilder text = new StringBuilder();
        CsvCells.CSV.printRecord(text, headers.stream().map(CsvCells::asText).toArray());
        for (List<TableCell> row : rows) {
            CsvCells.CSV.printRecord(
                    text,
                    row.stream()
                            .map(cell -> Double.isNaN(cell.number())
                                    ? CsvCells.asText(cell.text())
                                    : Numbers.exact(cell.number()))
                            .toArray());
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
