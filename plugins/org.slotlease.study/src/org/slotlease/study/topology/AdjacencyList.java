package org.slotlease.study.topology;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slotlease.study.data.Decimals;
import org.slotlease.study.data.Header;
import org.slotlease.study.data.Table;
import org.slotlease.study.data.Table.Row;
import org.slotlease.study.text.Words;

/** A row for each node: its name, perhaps a colon, and its neighbours. */
final class AdjacencyList {
    private static final Pattern SAYS_SO = Pattern.compile("(?im)^#.*(adjacency list|adjlist)");
    private static final Pattern DIVIDER = Pattern.compile("[\\h,;]++");

    private AdjacencyList() {}

    /** A ragged table in which every name has a row of its own, and some row has nothing else. */
    static boolean is(Table table) {
        List<Row> rows = withoutTitles(table);
        if (!rows.isEmpty() && rows.stream().allMatch(AdjacencyList::hasColon)) {
            return rows.stream().flatMap(row -> names(row).stream().skip(1)).anyMatch(heads(rows)::contains);
        }
        return SAYS_SO.matcher(table.source().text()).find() && rows.stream().anyMatch(row -> row.width() != 2)
                || isRagged(rows)
                        && rows.stream().anyMatch(row -> row.width() == 1)
                        && heads(rows)
                                .containsAll(rows.stream()
                                        .flatMap(row -> row.cells().stream())
                                        .toList());
    }

    /** Too loosely to read it so. */
    static boolean seems(Table table) {
        List<Row> rows = withoutTitles(table);
        Set<String> heads = heads(rows);
        List<String> later =
                rows.stream().flatMap(row -> row.cells().stream().skip(2)).toList();
        Set<String> second = rows.stream().map(row -> row.cell(1)).collect(Collectors.toSet());
        return isRagged(rows)
                && 2
                                * later.stream()
                                        .filter(name -> heads.contains(name)
                                                || second.contains(name) && !Decimals.isNumber(name))
                                        .count()
                        > later.size();
    }

    /** A title is several words in one cell, or words above a list of numbers. */
    private static List<Row> withoutTitles(Table table) {
        List<Row> rows = table.data();
        boolean numbered =
                !rows.isEmpty() && rows.get(rows.size() - 1).cells().stream().allMatch(Decimals::isNumber);
        return rows.stream()
                .dropWhile(row -> numbered && !Header.hasFigures(row)
                        || row.width() == 1 && !hasColon(row) && row.cell(0).matches(".*\\p{L} .*"))
                .toList();
    }

    private static boolean isRagged(List<Row> rows) {
        return rows.stream().anyMatch(row -> row.width() > 2)
                && rows.stream().map(Row::width).distinct().count() > 1
                && heads(rows).size() == rows.size();
    }

    private static Set<String> heads(List<Row> rows) {
        return rows.stream().map(row -> names(row).get(0)).collect(Collectors.toSet());
    }

    private static boolean hasColon(Row row) {
        return row.cell(0).matches("[^:]++:(\\h.*)?") || row.cell(1).equals(":");
    }

    private static List<String> names(Row row) {
        if (!hasColon(row)) {
            return row.cells();
        }
        String[] head = row.cell(0).split(":", 2);
        Stream<String> beside = head.length > 1 ? DIVIDER.splitAsStream(head[1]) : Stream.empty();
        return Stream.concat(
                        Stream.of(head[0].strip()),
                        Stream.concat(beside, row.cells().stream().skip(1))
                                .map(name -> name.replaceAll("^[\\[{]|[]},]++$", ""))
                                .filter(name -> !name.isEmpty() && !name.equals(":")))
                .toList();
    }

    static void read(Table table, Draft draft) {
        for (Row row : withoutTitles(table)) {
            List<String> names = names(row);
            if (names.stream().anyMatch(name -> name.startsWith("{"))) {
                throw table.source()
                        .error(row.line(), "this seems to be a multiline adjacency list; write it as an edge list");
            }
            names.stream().filter(name -> name.matches("\\d++( \\d++)++")).forEach(name -> {
                throw table.source()
                        .error(
                                row.line(),
                                Words.quote(name) + " is several names in one cell; give each node "
                                        + "a line, with one kind of separator");
            });
            int from = draft.mention(names.get(0), row.line());
            names.stream()
                    .skip(1)
                    .filter(name -> !name.isEmpty())
                    .forEach(name -> draft.links().add(from, draft.mention(name, row.line()), row.line()));
        }
    }
}
