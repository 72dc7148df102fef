package org.slotlease.study.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.csv.CSVPrinter;
import org.slotlease.study.plan.Axis;
import org.slotlease.study.plan.Study;
import org.slotlease.study.text.CsvCells;
import org.slotlease.study.text.Numbers;

/** A CSV table whose rows begin with the sweep point and its coordinates. */
final class PointTable<T> implements Closeable {
    private final Study study;
    private final List<Column<T>> columns;
    private final CSVPrinter printer;

    record Column<T>(String name, Function<T, Object> cell) {}

    PointTable(Path file, Study study, List<Column<T>> columns) throws IOException {
        this.study = study;
        this.columns = columns;
        printer = new CSVPrinter(Files.newBufferedWriter(file), CsvCells.CSV);
        List<String> header = new ArrayList<>(List.of("point"));
        study.axes().forEach(axis -> header.add(axis.column()));
        columns.forEach(column -> header.add(column.name()));
        printer.printRecord(header);
    }

    void add(int point, T row) throws IOException {
        List<Object> cells = new ArrayList<>(List.of(point));
        study.points().get(point).coordinates().forEach(coordinate -> cells.add(Axis.cell(coordinate)));
        for (Column<T> column : columns) {
            Object cell = column.cell().apply(row);
            cells.add(cell instanceof Double number ? Numbers.exact(number) : cell);
        }
        printer.printRecord(cells);
    }

    @Override
    public void close() throws IOException {
        printer.close();
    }
}
