package org.slotlease.study.topology;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotlease.study.text.InputException;
import org.slotlease.study.topology.Table.Row;

/** Tells what the columns of a table without a header mean, and refuses where that would be a guess. */
final class Headerless {
    private static final Pattern SERIAL_NUMBER = Pattern.compile("\\d{1,18}");
    private static final List<Field> LINK = List.of(Field.SOURCE, Field.TARGET);

    /** By the kinds of the columns: N for numbers and T for text. */
    private static final Map<String, List<Field>> LAYOUTS = Map.ofEntries(
            Map.entry("NN", List.of(Field.X, Field.Y)),
            Map.entry("NNN", List.of(Field.X, Field.Y, Field.Z)),
            Map.entry("NNT", List.of(Field.X, Field.Y, Field.CLASS)),
            Map.entry("NNNT", List.of(Field.X, Field.Y, Field.Z, Field.CLASS)),
            Map.entry("TNN", List.of(Field.ID, Field.X, Field.Y)),
            Map.entry("TNNN", List.of(Field.ID, Field.X, Field.Y, Field.Z)),
            Map.entry("TNNT", List.of(Field.ID, Field.X, Field.Y, Field.CLASS)),
            Map.entry("TNNNT", List.of(Field.ID, Field.X, Field.Y, Field.Z, Field.CLASS)),
            Map.entry("TTNN", List.of(Field.ID, Field.CLASS, Field.X, Field.Y)),
            Map.entry("TTNNN", List.of(Field.ID, Field.CLASS, Field.X, Field.Y, Field.Z)),
            Map.entry("TT", LINK),
            Map.entry("TN", LINK),
            Map.entry("NT", LINK),
            Map.entry("TTN", LINK));

    private final Table table;
    private final List<Row> rows;
    private final int width;

    private Headerless(Table table) {
        this.table = table;
        List<Row> all = table.rows().stream().filter(row -> !row.comment()).toList();
        if (all.isEmpty()) {
            throw table.source().error(1, "the file lists no node");
        }
        int lastWidth = all.get(all.size() - 1).width();
        rows = all.stream().dropWhile(row -> isTitle(row, lastWidth)).toList();
        width = rows.stream().mapToInt(Row::width).max().orElseThrow();
    }

    static Columns columns(Table table, boolean knownToListLinks) {
        Headerless shape = new Headerless(table);
        List<Field> layout = knownToListLinks ? LINK : shape.layout();
        Map<Field, Columns.Column> fields = new EnumMap<>(Field.class);
        layout.forEach(field -> fields.put(field, new Columns.Column(fields.size(), new Field.Title(field, 1))));
        return new Columns(table, fields, shape.width, shape.rows);
    }

    private static boolean isTitle(Row row, int usualWidth) {
        long numbers = row.cells().stream().filter(Decimals::isNumber).count();
        boolean prose = numbers == 0 || row.width() > 3 && 2 * numbers < row.width() - 1;
        return row.width() != usualWidth && prose && !row.cell(2).startsWith("{");
    }

    private List<Field> layout() {
        // NetworkX writes a link's attributes in braces.
        if (mostly(2, cell -> cell.startsWith("{"))) {
            return LINK;
        }
        String kinds = IntStream.range(0, Math.min(width, 6))
                .mapToObj(column -> mostly(column, Decimals::isNumber) ? "N" : "T")
                .collect(Collectors.joining());
        if (width > 2 && rows.size() > 1 && kinds.contains("NN") && isWordsOnly(rows.get(0))) {
            throw needsHeader("the header names neither x and y, nor latitude and longitude, nor source and target");
        }
        if (kinds.equals("NN") && isWhole(0) && isWhole(1)) {
            return pairsOfWholeNumbers();
        }
        List<Field> layout = LAYOUTS.get(firstColumnNames(kinds) ? "T" + kinds.substring(1) : kinds);
        if (layout == null) {
            throw needsHeader("the columns fit neither a position table nor an edge list");
        }
        return layout;
    }

    private List<Field> pairsOfWholeNumbers() {
        boolean loops = rows.stream().anyMatch(row -> row.cell(0).equals(row.cell(1)));
        boolean numbering = isNumbering(2);
        if (loops == numbering) {
            throw needsHeader("these pairs of whole numbers may be links or positions");
        }
        return numbering ? LINK : LAYOUTS.get("NN");
    }

    private boolean firstColumnNames(String kinds) {
        if (width < 3 || kinds.equals("NNT") || !isWhole(0)) {
            return false;
        }
        boolean couldBeX = LAYOUTS.containsKey(kinds);
        if (couldBeX && !isNumbering(1)) {
            throw needsHeader("the first column may hold names or x coordinates");
        }
        if (couldBeX && 4 * rows.stream().map(row -> row.cell(0)).distinct().count() <= 3L * rows.size() - 3) {
            throw needsHeader("the first column repeats itself, so the rows may be links or positions");
        }
        return true;
    }

    private boolean isWordsOnly(Row row) {
        return row.width() == width
                && row.cells().stream().noneMatch(cell -> cell.isEmpty() || Decimals.isNumber(cell));
    }

    /** Goes by the majority, so that one bad cell is reported as such. */
    private boolean mostly(int column, Predicate<String> test) {
        List<String> filled = filled(column);
        return !filled.isEmpty() && 2 * filled.stream().filter(test).count() >= filled.size();
    }

    private boolean isWhole(int column) {
        return mostly(column, Decimals::isNumber)
                && filled(column).stream().filter(Decimals::isNumber).allMatch(SERIAL_NUMBER.asMatchPredicate());
    }

    /** Nodes are numbered one after another, with few gaps, and coordinates seldom are. */
    private boolean isNumbering(int columns) {
        Set<Long> numbers = IntStream.range(0, columns)
                .boxed()
                .flatMap(column -> filled(column).stream())
                .filter(SERIAL_NUMBER.asMatchPredicate())
                .map(Long::valueOf)
                .collect(Collectors.toSet());
        long followed = numbers.stream().filter(n -> numbers.contains(n + 1)).count();
        return 2 * followed >= numbers.size() - 1;
    }

    private List<String> filled(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private InputException needsHeader(String cause) {
        String gap = String.valueOf(table.separator() == '\t' ? ' ' : table.separator());
        return table.source()
                .error(
                        rows.get(0).line(),
                        cause + "; start with a header such as '" + String.join(gap, "name", "x", "y") + "', '"
                                + String.join(gap, "x", "y", "z") + "' or '" + String.join(gap, "source", "target")
                                + "'");
    }
}
