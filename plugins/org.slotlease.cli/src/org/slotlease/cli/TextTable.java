package org.slotlease.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotlease.study.text.Words;

/** Lines up rows of cells in columns. */
final class TextTable {
    private static final String INDENT = "  ";
    private static final String GAP = "   ";

    private TextTable() {}

    /** What the rows take if no cell is wrapped. */
    static int widthOf(List<List<String>> rows) {
        return total(widths(rows));
    }

    /** The widest columns are wrapped until the lines fit. */
    static List<String> aligned(List<List<String>> rows, int width) {
        int[] widths = widths(rows);
        for (int excess = total(widths) - width; excess > 0; excess--) {
            int widest = IntStream.range(0, widths.length)
                    .reduce((left, right) -> widths[right] >= widths[left] ? right : left)
                    .orElseThrow();
            widths[widest] = Math.max(1, widths[widest] - 1);
        }
        return rows.stream().flatMap(row -> lines(row, widths)).toList();
    }

    private static int[] widths(List<List<String>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
    }

    private static int total(int[] widths) {
        return INDENT.length() + IntStream.of(widths).sum() + GAP.length() * (widths.length - 1);
    }

    private static Stream<String> lines(List<String> row, int[] widths) {
        List<List<String>> cells = IntStream.range(0, widths.length)
                .mapToObj(column -> wrapped(row.get(column), widths[column]))
                .toList();
        return IntStream.range(0, cells.stream().mapToInt(List::size).max().orElseThrow())
                .mapToObj(line -> IntStream.range(0, widths.length)
                        .mapToObj(column -> padded(
                                line < cells.get(column).size()
                                        ? cells.get(column).get(line)
                                        : "",
                                widths[column]))
                        .collect(Collectors.joining(GAP, INDENT, ""))
                        .stripTrailing());
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(width - text.length());
    }

    /** At spaces where it can. A name from a file must not be able to steer the terminal. */
    static List<String> wrapped(String text, int width) {
        List<String> lines = new ArrayList<>();
        String rest = Words.printable(text);
        while (rest.length() > width) {
            int space = rest.lastIndexOf(' ', width);
            int end = space > 0 ? space : width;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
        }
        lines.add(rest);
        return lines;
    }
}
