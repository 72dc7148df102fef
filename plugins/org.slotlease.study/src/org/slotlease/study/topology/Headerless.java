package org.slotlease.study.topology;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Decimals;
import org.slotlease.study.data.Header;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Table;
import org.slotlease.study.data.Table.Row;
import org.slotlease.study.data.TimeColumns;
import org.slotlease.study.data.Titles;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Words;

/** Tells what the columns of a table without a header mean, and refuses where that would be a guess. */
final class Headerless {
    private static final Pattern SERIAL_NUMBER = Pattern.compile("\\d{1,18}");
    private static final List<Meaning> LINK = List.of(Meaning.SOURCE, Meaning.TARGET);

    /** By the kinds of the columns: N for numbers and T for text. */
    private static final Map<String, List<Meaning>> LAYOUTS = Map.ofEntries(
            Map.entry("NN", List.of(Meaning.X, Meaning.Y)),
            Map.entry("NNN", List.of(Meaning.X, Meaning.Y, Meaning.Z)),
            Map.entry("NNT", List.of(Meaning.X, Meaning.Y, Meaning.CLASS)),
            Map.entry("NNNT", List.of(Meaning.X, Meaning.Y, Meaning.Z, Meaning.CLASS)),
            Map.entry("TNN", List.of(Meaning.NAME, Meaning.X, Meaning.Y)),
            Map.entry("TNNN", List.of(Meaning.NAME, Meaning.X, Meaning.Y, Meaning.Z)),
            Map.entry("TNNT", List.of(Meaning.NAME, Meaning.X, Meaning.Y, Meaning.CLASS)),
            Map.entry("TNNNT", List.of(Meaning.NAME, Meaning.X, Meaning.Y, Meaning.Z, Meaning.CLASS)),
            Map.entry("TTNN", List.of(Meaning.NAME, Meaning.CLASS, Meaning.X, Meaning.Y)),
            Map.entry("TTNNN", List.of(Meaning.NAME, Meaning.CLASS, Meaning.X, Meaning.Y, Meaning.Z)),
            Map.entry("TT", LINK),
            Map.entry("TN", LINK),
            Map.entry("NT", LINK),
            Map.entry("TTN", LINK));

    private final Table table;
    private final List<Row> rows;
    private final int width;

    Headerless(Table table) {
        this.table = table;
        List<Row> all = table.data();
        if (all.isEmpty()) {
            throw table.source().error(1, "the file lists no node");
        }
        int lastWidth = all.get(all.size() - 1).width();
        rows = all.stream().dropWhile(row -> isTitle(row, lastWidth)).toList();
        width = rows.stream().mapToInt(Row::width).max().orElseThrow();
    }

    Columns byShape() {
        refuseOtherKinds();
        refuseOtherHeaders();
        List<Meaning> layout = layout(false);
        if (CoojaPositions.seems(table)
                && rows.stream().map(row -> row.cell(3)).distinct().count() > 1) {
            table.source()
                    .warn(
                            rows.get(0).line(),
                            "the columns are read as name, x, y and z; if they are Cooja's mote, time, x and y, "
                                    + TopologyFormat.COOJA_POSITIONS.advice() + ", and else "
                                    + Hint.COLUMNS.stating("name, x, y, z"));
        }
        return layout.equals(LINK) ? asLinks() : columns(layout, rows);
    }

    Columns asPositions() {
        List<Meaning> layout = layout(true);
        if (layout.equals(LINK)) {
            throw needsHeader("the columns fit no position table");
        }
        return columns(layout, rows);
    }

    Columns asLinks() {
        DataFile source = table.source();
        Row first = rows.get(0);
        List<Row> rest = rows.subList(1, rows.size());
        boolean stranger = rest.size() > 1
                && !Header.hasFigures(first)
                && rest.stream().flatMap(row -> row.cells().stream()).noneMatch(first.cells()::contains);
        boolean header = stranger && rest.stream().allMatch(Header::hasFigures);
        if (stranger && (header || source.stated(Hint.FORMAT).isEmpty())) {
            source.warn(
                    first.line(),
                    "this line is read as a "
                            + (header
                                    ? "header, though it names no source and target"
                                    : "link, though it may be a header")
                            + "; " + Hint.COLUMNS.advice("source = " + first.cell(0) + ", target = " + first.cell(1))
                            + " if it is a header, and else " + Hint.COLUMNS.stating("source, target"));
        }
        rows.stream()
                .filter(row -> !row.cell(2).matches("|\\{}"))
                .findFirst()
                .ifPresent(row -> source.warn(
                        row.line(),
                        "what follows the two names is not read, so every link is perfect; if it is a delivery ratio, "
                                + Hint.COLUMNS.advice("source, target, delivery") + ", and else "
                                + Hint.COLUMNS.stating("source, target")));
        return columns(LINK, header ? rest : rows);
    }

    private Columns columns(List<Meaning> layout, List<Row> data) {
        Map<String, Integer> roles = new LinkedHashMap<>();
        layout.forEach(field -> roles.put(field.role(), roles.size()));
        return Columns.of(new Header(table.source(), data.get(0).line(), Collections.nCopies(width, ""), roles, data));
    }

    private void refuseOtherKinds() {
        DataFile source = table.source();
        int line = table.data().get(0).line();
        if (AdjacencyList.seems(table)) {
            throw source.error(
                    line,
                    "this seems to be an adjacency list; if so, " + TopologyFormat.ADJACENCY.advice()
                            + ", and else add a header");
        }
        if (rows.stream().anyMatch(row -> row.cell(1).startsWith("{"))) {
            throw source.error(line, "this seems to be a multiline adjacency list; write it as an edge list");
        }
        boolean repeats = rows.stream().map(row -> row.cell(0)).distinct().count() < rows.size();
        if (repeats && CoojaPositions.seems(table)) {
            throw source.error(
                    line,
                    "these seem to be Cooja's positions of mote, time, x and y; if so, "
                            + TopologyFormat.COOJA_POSITIONS.advice() + ", and else add a header");
        }
        if (width == 3
                && isWhole(0)
                && isWhole(1)
                && rows.stream().allMatch(row -> row.cell(2).startsWith("-"))
                && repeats) {
            throw source.error(
                    line,
                    "these seem to be TOSSIM's gains; if so, " + TopologyFormat.TOSSIM.advice()
                            + ", and else add a header");
        }
    }

    private void refuseOtherHeaders() {
        DataFile source = table.source();
        Row first = rows.get(0);
        Set<String> heads = rows.stream()
                .skip(1)
                .map(row -> row.cell(0).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        if (width > 3
                && !Header.hasFigures(first)
                && 2
                                * first.cells().stream()
                                        .filter(cell -> heads.contains(cell.toLowerCase(Locale.ROOT)))
                                        .count()
                        >= width) {
            throw source.error(
                    first.line(),
                    "this seems to be an adjacency matrix; give its rows and "
                            + "columns the same labels, in the same order");
        }
        if (rows.size() > 1
                && isWordsOnly(first)
                && first.cells().stream().anyMatch(TimeColumns::isTitle)
                && Header.hasFigures(rows.get(1))) {
            throw source.error(
                    first.line(),
                    "this seems to be a traffic log, which belongs after 'traffic file'; if it is a topology, "
                            + Hint.COLUMNS.advice("x = TITLE, y = TITLE"));
        }
    }

    private static boolean isTitle(Row row, int usualWidth) {
        long numbers = row.cells().stream().filter(Decimals::isNumber).count();
        boolean prose = numbers == 0 || row.width() > 3 && 2 * numbers < row.width() - 1;
        return row.width() != usualWidth && prose && !row.cell(2).startsWith("{");
    }

    private List<Meaning> layout(boolean surelyPositions) {
        // NetworkX writes a link's attributes in braces.
        if (mostly(2, cell -> cell.startsWith("{"))) {
            return LINK;
        }
        String kinds = IntStream.range(0, Math.min(width, 6))
                .mapToObj(column -> mostly(column, Decimals::isNumber) ? "N" : "T")
                .collect(Collectors.joining());
        boolean titled = width > 2 && rows.size() > 1 && isWordsOnly(rows.get(0));
        if (titled && (kinds.contains("NN") || width > 3)) {
            throw unknownHeader(rows.get(0));
        }
        if (!surelyPositions && kinds.equals("NN") && isWhole(0) && isWhole(1)) {
            return pairsOfWholeNumbers();
        }
        List<Meaning> layout = LAYOUTS.get(firstColumnNames(kinds) ? "T" + kinds.substring(1) : kinds);
        if (layout == null) {
            throw needsHeader("the columns fit neither a position table nor an edge list");
        }
        return layout;
    }

    private List<Meaning> pairsOfWholeNumbers() {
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
                && row.cells().stream().noneMatch(Decimals::isNumber)
                && row.cells().stream().skip(1).noneMatch(String::isEmpty);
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

    private InputException unknownHeader(Row header) {
        Function<String, Optional<String>> titleWith = word -> header.cells().stream()
                .filter(title -> Titles.letters(title).contains(word))
                .findFirst();
        String columns = titleWith
                .apply("lat")
                .flatMap(lat -> titleWith.apply("lon").map(lon -> "lat = " + lat + ", lon = " + lon))
                .orElse("x = TITLE, y = TITLE");
        return table.source()
                .error(
                        header.line(),
                        "the header names neither x and y, nor latitude and longitude, nor source and target, but "
                                + Words.quote(header.cells()) + "; rename its titles, or "
                                + Hint.COLUMNS.advice(columns));
    }

    private InputException needsHeader(String cause) {
        String gap = String.valueOf(table.separator() == '\t' ? ' ' : table.separator());
        return table.source()
                .error(
                        rows.get(0).line(),
                        cause + "; start with a header such as '" + String.join(gap, "name", "x", "y") + "', '"
                                + String.join(gap, "x", "y", "z") + "' or '" + String.join(gap, "source", "target")
                                + "', or state the columns after the path, as in "
                                + Hint.COLUMNS.stating("name, x, y"));
    }
}
