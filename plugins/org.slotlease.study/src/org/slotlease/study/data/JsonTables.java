package org.slotlease.study.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotlease.study.data.Item.Shape;

/** Finds the tables in a JSON document: lists and maps of records, columns, and rows without titles. */
final class JsonTables {
    private static final Pattern LABEL = Pattern.compile("(?i)name|site|location|testbed|label|title|id");
    private static final Pattern LINKS = Pattern.compile("(?i)links|edges|connections");
    private static final Pattern PLACES = Pattern.compile("(?i)pos|positions|locations|coords|coordinates|points");
    private static final List<String> POSITION = List.of("name", "x", "y", "z");

    private final DataFile source;
    private final Predicate<List<String>> isHeader;
    private final List<Map.Entry<String, Supplier<Table>>> titled = new ArrayList<>();
    private final List<Map.Entry<String, Supplier<Table>>> untitled = new ArrayList<>();

    private JsonTables(DataFile source, Predicate<List<String>> isHeader) {
        this.source = source;
        this.isHeader = isHeader;
    }

    static Table of(DataFile source, Predicate<List<String>> isHeader, String wanted) {
        JsonTables tables = new JsonTables(source, isHeader);
        tables.search(source.tree(), "", "");
        List<Map.Entry<String, Supplier<Table>>> found = tables.titled.isEmpty() ? tables.untitled : tables.titled;
        if (found.isEmpty()) {
            throw source.error(
                    1,
                    "this is JSON, but no list in it has " + wanted + "; if its keys have other names, state them "
                            + "after the path, as in (columns \"ROLE = KEY\")");
        }
        return Parts.choose(source, found, "list").get();
    }

    /** A table is named after the site that holds it, or else by its path. */
    private void search(Item item, String path, String site) {
        String label = site.isEmpty() ? path : site;
        if (item.shape() == Shape.RECORD && isColumns(item)) {
            titled.add(Map.entry(label, () -> columns(item)));
            return;
        }
        int before = titled.size();
        if (item.holdsOnly(Shape.RECORD)) {
            List<Records.TitledCells> entries =
                    item.children().stream().map(JsonTables::entry).toList();
            if (isHeader.test(Records.titles(entries))) {
                titled.add(Map.entry(label, () -> Records.table(source, entries)));
            }
        } else if (item.holdsOnly(Shape.LIST) && item.children().stream().allMatch(JsonTables::isPlainList)) {
            untitled.add(Map.entry(label, () -> item.shape() == Shape.LIST ? rows(item) : namedRows(item)));
        }
        searchWithin(item, path, titled.size() > before);
    }

    /** A table's row such as {"position": {"x": 0, "y": 0}} looks like a map of records too. */
    private void searchWithin(Item item, String path, boolean isTable) {
        String own = path.isEmpty() ? "" : siteName(item);
        int place = 0;
        for (Item child : item.children()) {
            place++;
            if (child.shape() != Shape.VALUE && !(isTable && child.holdsOnly(Shape.RECORD))) {
                String step = child.name().isEmpty() ? String.valueOf(place) : child.name();
                search(child, path.isEmpty() ? step : path + "/" + step, own);
            }
        }
    }

    private static String siteName(Item record) {
        return record.children().stream()
                .filter(child -> child.shape() == Shape.VALUE
                        && LABEL.matcher(child.name()).matches())
                .map(Item::text)
                .findFirst()
                .orElse("");
    }

    private static boolean isPlainList(Item list) {
        return list.children().isEmpty() || list.holdsOnly(Shape.VALUE);
    }

    private static Records.TitledCells entry(Item record) {
        Map<String, String> cells = new LinkedHashMap<>();
        if (!record.name().isEmpty()) {
            cells.put("name", record.name());
        }
        Records.cells(record).forEach(cells::putIfAbsent);
        return new Records.TitledCells(record.line(), cells);
    }

    private boolean isColumns(Item record) {
        return !record.children().isEmpty()
                && record.children().stream()
                        .allMatch(column -> column.holdsOnly(Shape.VALUE)
                                && column.children().size()
                                        == record.children().get(0).children().size())
                && isHeader.test(record.children().stream().map(Item::name).toList());
    }

    private Table columns(Item record) {
        Table table = Table.empty(source);
        table.add(record.line(), record.children().stream().map(Item::name).toList());
        List<Item> first = record.children().get(0).children();
        IntStream.range(0, first.size())
                .forEach(row -> table.add(
                        first.get(row).line(),
                        record.children().stream()
                                .map(column -> column.children().get(row).text())
                                .toList()));
        return table;
    }

    private Table rows(Item list) {
        Table table = Table.empty(source);
        boolean pairs = list.children().stream().allMatch(row -> row.children().size() == 2);
        if (pairs && LINKS.matcher(list.name()).matches()) {
            table.add(list.line(), List.of("source", "target"));
        } else if (pairs && PLACES.matcher(list.name()).matches()) {
            table.add(list.line(), List.of("x", "y"));
        }
        list.children().forEach(row -> table.add(row.line(), texts(row).toList()));
        return table;
    }

    private Table namedRows(Item map) {
        int width = map.children().stream()
                .mapToInt(row -> row.children().size())
                .max()
                .orElseThrow();
        boolean placed = holdsPositions(map, width);
        Table table = Table.empty(source);
        if (placed) {
            table.add(map.line(), POSITION.subList(0, width + 1));
        }
        map.children()
                .forEach(row -> table.add(
                        row.line(),
                        Stream.concat(Stream.of(row.name() + (placed ? "" : ":")), texts(row))
                                .toList()));
        return table;
    }

    /** Each name has its position or, if the lists hold only names, its neighbours. */
    private boolean holdsPositions(Item map, int width) {
        List<String> cells = map.children().stream().flatMap(JsonTables::texts).toList();
        boolean onlyNames = map.children().stream()
                .map(Item::name)
                .collect(Collectors.toSet())
                .containsAll(cells);
        boolean fits = width >= 2
                && width < POSITION.size()
                && (!onlyNames || cells.size() == width * map.children().size())
                && cells.stream().allMatch(cell -> Decimals.isNumber(cell) || Decimals.isMissing(cell));
        Optional<String> format = source.stated(Hint.FORMAT);
        if (format.isEmpty() && fits == onlyNames) {
            throw source.error(
                    map.line(),
                    "these lists may hold positions or neighbours; " + Hint.FORMAT.advice("adjacency")
                            + ", or for two or three numbers each " + Hint.FORMAT.stating("positions"));
        }
        return fits && format.filter("adjacency"::equalsIgnoreCase).isEmpty();
    }

    private static Stream<String> texts(Item list) {
        return list.children().stream().map(Item::text);
    }
}
