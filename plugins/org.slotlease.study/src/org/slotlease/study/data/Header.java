package org.slotlease.study.data;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotlease.study.check.Limits;
import org.slotlease.study.data.Table.Row;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Words;

/**
 * A table's titles and the rows under them.
 *
 * @param titles with the units from a row of them, and blank if the columns are stated in order and have none
 * @param stated the column of each role that the scenario states, or -1 if it says that there is none
 */
public record Header(DataFile source, int line, List<String> titles, Map<String, Integer> stated, List<Row> rows) {
    public static final String PART = "part";

    private static final Pattern FIGURE = Pattern.compile("[-+\u2212.,]{0,2}\\d");
    private static final Pattern SUM = Pattern.compile("(?i)(grand )?totals?:?");
    private static final Pattern SITE =
            Pattern.compile("(site|testbed|deployment|network|scenario|topology)(name|id)?");
    private static final Pattern UNIT_COLUMN = Pattern.compile("(time|length|position|coordinate)?units?");

    public static Optional<Header> find(Table table, Predicate<List<String>> isHeader, List<String> roles) {
        DataFile source = table.source();
        StatedColumns stated = StatedColumns.of(source);
        stated.requireRoles(source, roles);
        if (!stated.inOrder().isEmpty()) {
            return Optional.of(inOrder(table, stated).ofStatedPart());
        }
        OptionalInt place = placeIn(table, titles -> stated.accepts(titles, isHeader));
        if (place.isEmpty() && !stated.isEmpty()) {
            throw lacking(table, stated);
        }
        return place.stream()
                .mapToObj(index -> at(table, index, stated).ofStatedPart())
                .findFirst();
    }

    static boolean existsIn(Table table, Predicate<List<String>> isHeader) {
        StatedColumns stated = StatedColumns.of(table.source());
        return placeIn(table, titles -> stated.accepts(titles, isHeader)).isPresent();
    }

    /** A title or a comment such as "links from a to b" has the right words too, but seldom the rows' width. */
    private static OptionalInt placeIn(Table table, Predicate<List<String>> isHeader) {
        List<Row> rows = table.rows();
        List<Row> data = table.data();
        int width =
                data.stream().skip(data.size() / 2).mapToInt(Row::width).max().orElse(0);
        int[] fitting = IntStream.range(0, Math.min(Limits.HEADER_ROW, rows.size()))
                .filter(index -> isHeader.test(rows.get(index).cells()))
                .filter(index -> !rows.get(index).comment() || rows.get(index).width() <= width + 1)
                .toArray();
        OptionalInt plain = IntStream.of(fitting)
                .filter(index -> !rows.get(index).comment() && rows.get(index).width() >= width)
                .filter(index -> table.separator() != ' ' || rows.get(index).width() == width)
                .findFirst();
        return plain.isPresent() ? plain : IntStream.of(fitting).findFirst();
    }

    private static InputException lacking(Table table, StatedColumns stated) {
        Optional<Row> likeliest = table.rows().stream()
                .limit(Limits.HEADER_ROW)
                .min(Comparator.comparingInt(
                                (Row row) -> stated.lackingIn(row.cells()).size())
                        .thenComparing(Header::hasFigures)
                        .thenComparingInt(row -> -row.width()));
        List<String> titles = likeliest.map(Row::cells).orElse(List.of());
        return table.source()
                .error(
                        likeliest.map(Row::line).orElse(1),
                        (stated.namesTitles()
                                        ? "no column has the title " + Words.quote(stated.lackingIn(titles))
                                        : "the stated columns leave out those that are needed")
                                + "; this line has " + Words.quote(titles));
    }

    private static Header at(Table table, int index, StatedColumns stated) {
        Row header = table.rows().get(index);
        List<Row> below = table.rows().subList(index + 1, table.rows().size());
        List<String> titles = new ArrayList<>(header.cells());
        if (hasRowNames(table, header, below)) {
            titles.add(0, "");
        }
        Map<String, Integer> roles = stated.in(titles);
        boolean units = below.size() > 1 && isUnits(below.get(0), below.get(1));
        for (int column = 0; units && column < titles.size(); column++) {
            String unit = below.get(0).cell(column);
            titles.set(column, titles.get(column) + (Units.isAny(unit) ? " " + unit : ""));
        }
        List<Row> rows = below.stream()
                .skip(units ? 1 : 0)
                .filter(row -> !row.comment() && !row.cells().equals(header.cells()))
                .toList();
        return new Header(table.source(), header.line(), List.copyOf(titles), roles, rows);
    }

    /** R starts each row with its number in quotes, and gives that column no title. */
    private static boolean hasRowNames(Table table, Row header, List<Row> below) {
        return header.width() > 1
                && !below.isEmpty()
                && below.stream()
                        .allMatch(row ->
                                row.width() == header.width() + 1 && row.cell(0).matches("\\d+"))
                && table.source().text().contains("\n\"" + below.get(0).cell(0) + "\"");
    }

    private static boolean isUnits(Row row, Row values) {
        if (row.comment()
                && row.cells().stream().anyMatch(cell -> !Titles.letters(cell).isEmpty() && !Units.isAny(cell))) {
            return false;
        }
        return row.cells().stream().allMatch(cell -> cell.matches("[\\[(]?-*[])]?"))
                || !hasFigures(row)
                        && IntStream.range(0, row.width())
                                .anyMatch(at -> Units.isAny(row.cell(at)) && isFigure(values.cell(at)));
    }

    /** The rows start where the stated columns first hold figures, if they ever do. */
    private static Header inOrder(Table table, StatedColumns stated) {
        Map<String, Integer> columns = stated.in(List.of());
        List<Row> all = table.data();
        Predicate<Row> isData = row -> columns.values().stream().anyMatch(column -> isFigure(row.cell(column)));
        int start = IntStream.range(0, all.size())
                .filter(row -> isData.test(all.get(row)))
                .findFirst()
                .orElse(0);
        boolean linksNames = columns.containsKey("source") && columns.size() == 2;
        List<Row> rows = all.subList(linksNames && !all.stream().skip(start).allMatch(isData) ? 0 : start, all.size());
        int width = Math.max(
                stated.inOrder().size(),
                rows.stream().mapToInt(Row::width).max().orElse(0));
        int skipped = all.size() - rows.size();
        List<String> titles = IntStream.range(0, width)
                .mapToObj(at -> skipped == 0 ? "" : all.get(skipped - 1).cell(at))
                .toList();
        return new Header(table.source(), rows.isEmpty() ? 1 : rows.get(0).line(), titles, columns, rows);
    }

    public static boolean hasFigures(Row row) {
        return row.cells().stream().anyMatch(Header::isFigure);
    }

    private static boolean isFigure(String cell) {
        return FIGURE.matcher(cell).lookingAt();
    }

    /** Keeps the rows that name the part in the stated column, or else in the first that names it at all. */
    private Header ofStatedPart() {
        Optional<String> wanted = source.pending(Hint.PART).flatMap(part -> source.stated(Hint.PART));
        if (wanted.isEmpty()) {
            return this;
        }
        int[] candidates = stated.containsKey(PART)
                ? new int[] {stated.get(PART)}
                : IntStream.concat(siteColumns(), IntStream.range(0, titles.size()))
                        .toArray();
        for (int column : candidates) {
            Optional<String> part = Parts.match(wanted.get(), values(column));
            if (part.isPresent()) {
                source.note("only the rows with " + Words.quote(part.get()) + " in " + describe(column));
                Map<String, Integer> roles = new LinkedHashMap<>(stated);
                roles.put(PART, column);
                return new Header(
                        source,
                        line,
                        titles,
                        roles,
                        rows.stream()
                                .filter(row -> row.cell(column).equals(part.get()))
                                .toList());
            }
        }
        throw Parts.absent(
                source,
                wanted.get(),
                values(stated.getOrDefault(PART, siteColumns().findFirst().orElse(-1))));
    }

    private IntStream siteColumns() {
        return titled(SITE);
    }

    /** The columns that are not stated, and whose titles' letters match. */
    public IntStream titled(Pattern letters) {
        return IntStream.range(0, titles.size())
                .filter(column -> !stated.containsValue(column)
                        && letters.matcher(Titles.letters(titles.get(column))).matches());
    }

    /** Says so if the rows seem to come from several sites, and none is picked. */
    public Optional<String> severalSites() {
        return siteColumns()
                .filter(column -> !stated.containsKey(PART))
                .filter(column ->
                        values(column).size() > 1 && 2 * values(column).size() <= rows.size())
                .mapToObj(column -> describe(column) + " names several sites, " + Words.quote(values(column))
                        + "; to pick one, "
                        + Hint.PART.advice(values(column).iterator().next()) + ", or for all "
                        + Hint.COLUMNS.stating("part = none"))
                .findFirst();
    }

    /** A spreadsheet's row of sums would pass for a node in this column of names. */
    public void refuseSums(int column) {
        rows.stream().filter(row -> SUM.matcher(row.cell(column)).matches()).forEach(row -> {
            throw source.error(
                    row.line(), Words.quote(row.cell(column)) + " looks like a row of sums; remove or rename it");
        });
    }

    /** A column of units may be about any other, so it is pointed out and not applied. */
    public void questionUnitColumn(Units kind, String what) {
        for (int column : titled(UNIT_COLUMN).toArray()) {
            values(column).stream()
                    .flatMap(word -> kind.named(word).stream())
                    .filter(unit -> unit.size().compareTo(BigDecimal.ONE) != 0)
                    .findFirst()
                    .filter(unit -> kind.statedFor(source).isEmpty())
                    .ifPresent(unit -> source.warn(
                            line,
                            describe(column) + " is not read; if the " + what + " are in " + unit.symbol() + ", "
                                    + Hint.UNITS.advice(unit.symbol()) + ", and else "
                                    + Hint.UNITS.stating(kind.symbols().get(0))));
        }
    }

    /** A column's distinct cells, without the blank. */
    public Set<String> values(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public String title(int column) {
        return column >= 0 && column < titles.size() ? titles.get(column) : "";
    }

    /** By its title if it has one. */
    public String describe(int column) {
        return title(column).isEmpty() ? "column " + (column + 1) : Words.quote(title(column));
    }

    /** Tells what was taken from where, and returns the other columns that hold something. */
    public List<Integer> noteUse(Map<String, Integer> byRole) {
        source.note(byRole.entrySet().stream()
                .map(use -> use.getKey() + " from " + describe(use.getValue()))
                .collect(Collectors.joining(", ")));
        List<Integer> unread = IntStream.range(0, titles.size())
                .filter(column -> !byRole.containsValue(column) && column != stated.getOrDefault(PART, -1))
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .boxed()
                .toList();
        if (!unread.isEmpty()) {
            source.note("not read: "
                    + Words.firstOf(unread.stream().map(this::describe).toList(), 12));
        }
        return unread;
    }
}
