package org.slotlease.study.data;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns the nested records of JSON and GML into titles and cells. */
public final class Records {
    private static final Pattern POSITION = Pattern.compile("(?i)pos|position|loc|location|coords?|coordinates|xyz?");
    private static final Pattern WRAPPER = Pattern.compile("(?i)data|properties|attributes|attrs");
    private static final Pattern DECORATION = Pattern.compile("np\\.\\w++|array|[\\[\\]()!]");
    private static final List<String> AXES = List.of("x", "y", "z");

    /** A record's cells by title, and where it starts. */
    public record TitledCells(int line, Map<String, String> cells) {}

    private Records() {}

    /** A nested value's title starts with that of its record. Lists of plain values become one cell. */
    public static Map<String, String> cells(Item record) {
        Map<String, String> cells = new LinkedHashMap<>();
        flatten(record, "", cells);
        return withAxes(cells);
    }

    private static void flatten(Item record, String prefix, Map<String, String> cells) {
        for (Item child : record.children()) {
            String title = prefix + DataFile.trim(child.name());
            if (child.shape() == Item.Shape.RECORD) {
                flatten(child, WRAPPER.matcher(title).matches() ? "" : title + " ", cells);
            } else if (POSITION.matcher(title).matches()
                    && cells.getOrDefault(title, "").length() < 200) {
                // GML writes a list by repeating its key.
                cells.merge(title, text(child), (earlier, later) -> earlier + ", " + later);
            } else if (child.shape() == Item.Shape.VALUE || child.holdsOnly(Item.Shape.VALUE)) {
                cells.putIfAbsent(title, text(child));
            }
        }
    }

    /** Of a plain value, or of a list of them. */
    public static String text(Item item) {
        return item.shape() == Item.Shape.VALUE
                ? DataFile.trim(item.text())
                : item.children().stream().map(Item::text).collect(Collectors.joining(", "));
    }

    /** A position in one cell becomes x, y and perhaps z, unless those stand beside it. */
    public static Map<String, String> withAxes(Map<String, String> cells) {
        Map<String, String> all = new LinkedHashMap<>();
        cells.forEach((title, text) -> {
            List<String> axes = POSITION.matcher(title).matches() ? axes(text) : List.of();
            if (axes.size() >= 2 && axes.size() <= AXES.size() && axes.stream().allMatch(Decimals::isNumber)) {
                IntStream.range(0, axes.size()).forEach(axis -> all.putIfAbsent(AXES.get(axis), axes.get(axis)));
            } else {
                all.put(title, text);
            }
        });
        return all;
    }

    /** The parts of "1,2", "[1, 2]", "(1, 2)" or NumPy's "[1. 2.]". */
    public static List<String> axes(String position) {
        String bare = DECORATION.matcher(position).replaceAll("").strip();
        return Arrays.stream(bare.split(bare.contains(",") ? "," : "\\s++", -1))
                .map(String::strip)
                .toList();
    }

    public static List<String> titles(List<TitledCells> entries) {
        return entries.stream()
                .flatMap(entry -> entry.cells().keySet().stream())
                .distinct()
                .toList();
    }

    /** A header, and a row for each entry. */
    public static Table table(DataFile source, List<TitledCells> entries) {
        List<String> titles = titles(entries);
        Table table = Table.empty(source);
        table.add(entries.isEmpty() ? 1 : entries.get(0).line(), titles);
        for (TitledCells entry : entries) {
            table.add(
                    entry.line(),
                    titles.stream()
                            .map(title -> entry.cells().getOrDefault(title, ""))
                            .toList());
        }
        return table;
    }
}
