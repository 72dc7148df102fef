package org.slotlease.study.topology;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Decimals;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Table;
import org.slotlease.study.data.Table.Row;
import org.slotlease.study.data.Units;
import org.slotlease.study.text.Numbers;

/**
 * An adjacency matrix, whose rows and columns may be labelled. Cells between 0 and 1 are delivery ratios.
 *
 * @param offset the columns before the first value
 */
record Matrix(List<String> names, List<Row> rows, int offset) {
    /** A smaller square of numbers may as well be a few positions. */
    private static final int SURELY_SQUARE = 5;

    private static Optional<Matrix> in(Table table) {
        List<Row> all = table.data();
        for (int top = 0; top < Math.min(all.size() - 1, SURELY_SQUARE); top++) {
            List<Row> rows = all.subList(top + 1, all.size());
            List<String> titles = all.get(top).cells();
            List<String> names = titles.subList(Math.max(0, titles.size() - rows.size()), titles.size());
            List<String> heads = rows.stream().map(row -> label(row.cell(0))).toList();
            if (areLabels(titles, names)
                    && IntStream.range(0, heads.size())
                            .allMatch(
                                    at -> at < names.size() && heads.get(at).equalsIgnoreCase(label(names.get(at))))) {
                return Optional.of(new Matrix(heads, rows, 1)).filter(Matrix::holdsNumbers);
            }
            Optional<Matrix> rearranged = byLabels(titles, rows);
            if (rearranged.isPresent()) {
                return rearranged;
            }
            if (titles.size() == rows.size() && areLabels(titles, names) && isSquare(rows)) {
                return Optional.of(new Matrix(titles, rows, 0)).filter(Matrix::holdsNumbers);
            }
        }
        List<Row> rows =
                all.stream().dropWhile(row -> !Decimals.isNumber(row.cell(0))).toList();
        return Optional.of(new Matrix(
                        IntStream.range(0, rows.size())
                                .mapToObj(String::valueOf)
                                .toList(),
                        rows,
                        0))
                .filter(matrix -> !rows.isEmpty() && isSquare(rows) && matrix.holdsNumbers());
    }

    /** With its columns in any order. Others may stand between them if they hold no numbers. */
    private static Optional<Matrix> byLabels(List<String> titles, List<Row> rows) {
        if (rows.size() < 2 || titles.size() <= rows.size()) {
            return Optional.empty();
        }
        Map<String, Integer> columns = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        IntStream.range(0, titles.size()).forEach(column -> columns.put(titles.get(column), column));
        List<Integer> numeric = IntStream.range(0, titles.size())
                .filter(column -> rows.stream().anyMatch(row -> Decimals.isNumber(row.cell(column))))
                .boxed()
                .toList();
        for (int labels = 0; labels < titles.size() && numeric.size() == rows.size(); labels++) {
            int own = labels;
            List<Integer> order = rows.stream()
                    .map(row -> columns.getOrDefault(row.cell(own), -1))
                    .toList();
            if (!numeric.contains(own) && order.stream().sorted().toList().equals(numeric)) {
                List<Row> sorted = rows.stream()
                        .map(row -> new Row(
                                row.line(),
                                Stream.concat(Stream.of(own), order.stream())
                                        .map(row::cell)
                                        .toList(),
                                false))
                        .toList();
                return Optional.of(new Matrix(
                                sorted.stream().map(row -> row.cell(0)).toList(), sorted, 1))
                        .filter(Matrix::holdsNumbers);
            }
        }
        return Optional.empty();
    }

    /** The first row of a symmetric matrix repeats its first column too, but it does not count up. */
    private static boolean areLabels(List<String> titles, List<String> names) {
        boolean corner = titles.size() > names.size();
        return titles.size() <= names.size() + 1
                && Set.copyOf(names).size() == names.size()
                && (!corner
                        || !Decimals.isNumber(titles.get(0))
                        || IntStream.range(0, names.size())
                                .allMatch(at -> names.get(at).equals(String.valueOf(at + 1))));
    }

    /** Programs that write a matrix write its labels as floating point too. */
    private static String label(String cell) {
        return Decimals.isNumber(cell) && cell.matches(".*[.,+].*") ? Numbers.exact(Decimals.valueOf(cell)) : cell;
    }

    private static boolean isSquare(List<Row> rows) {
        return rows.stream().allMatch(row -> row.width() == rows.size());
    }

    private boolean holdsNumbers() {
        return rows.stream()
                .allMatch(row -> row.width() <= offset + names.size()
                        && row.cells().stream()
                                .skip(offset)
                                .allMatch(cell -> Decimals.isNumber(cell) || Decimals.isMissing(cell)));
    }

    static boolean is(Table table) {
        return in(table).filter(Matrix::isBeyondDoubt).isPresent();
    }

    private boolean isBeyondDoubt() {
        boolean labelledInWords = offset > 0 && names.size() > 1 && !Decimals.isNumber(names.get(0));
        return labelledInWords
                || names.size() > 2
                        && hasEvenDiagonal()
                        && (names.size() >= SURELY_SQUARE || isSymmetric() || isBinary());
    }

    private double value(int row, int column) {
        String cell = rows.get(row).cell(offset + column);
        return Decimals.isNumber(cell) ? Decimals.valueOf(cell) : 0;
    }

    private DoubleStream values() {
        return IntStream.range(0, names.size())
                .boxed()
                .flatMapToDouble(row ->
                        IntStream.range(0, rows.get(row).width() - offset).mapToDouble(column -> value(row, column)));
    }

    private boolean hasEvenDiagonal() {
        return IntStream.range(0, names.size()).allMatch(node -> value(node, node) == value(0, 0))
                || names.size() >= SURELY_SQUARE && isBinary();
    }

    private boolean isSymmetric() {
        return IntStream.range(0, names.size())
                .allMatch(row -> IntStream.range(0, row).allMatch(column -> value(row, column) == value(column, row)));
    }

    private boolean isBinary() {
        return values().allMatch(value -> value == 0 || value == 1);
    }

    static void read(Table table, Draft draft) {
        DataFile source = table.source();
        Matrix matrix =
                in(table).orElseThrow(() -> source.error(1, "a matrix has as many numbers in each row as it has rows"));
        boolean ratios = matrix.holdsRatios(source);
        Meaning.Title delivery = new Meaning.Title(Meaning.DELIVERY);
        for (int node = 0; node < matrix.names.size(); node++) {
            draft.declare(matrix.names.get(node), matrix.rows.get(node).line());
        }
        for (int from = 0; from < matrix.names.size(); from++) {
            Row row = matrix.rows.get(from);
            for (int to = 0; to < row.width() - matrix.offset; to++) {
                if (matrix.value(from, to) != 0 && ratios) {
                    draft.links().add(from, to, delivery, row.cell(matrix.offset + to), row.line());
                } else if (matrix.value(from, to) != 0) {
                    draft.links().add(from, to, row.line());
                }
            }
        }
    }

    private boolean holdsRatios(DataFile source) {
        if (isBinary() || Units.SHARE.statedFor(source).isPresent()) {
            return !isBinary();
        }
        boolean fractions = values().allMatch(value -> value >= 0 && value <= 1);
        if (source.stated(Hint.FORMAT).isEmpty()) {
            throw source.error(
                    rows.get(0).line(),
                    "this seems to be a matrix of weights or distances; for a link wherever it is not 0, "
                            + TopologyFormat.MATRIX.advice() + ", and for delivery ratios "
                            + Hint.UNITS.stating(fractions ? "fraction" : "%"));
        }
        source.note("its weights are not read");
        return false;
    }
}
