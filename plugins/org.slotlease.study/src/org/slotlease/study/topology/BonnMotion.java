package org.slotlease.study.topology;

import java.util.List;
import java.util.stream.IntStream;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Decimals;
import org.slotlease.study.data.Table;
import org.slotlease.study.data.Table.Row;
import org.slotlease.study.topology.ImportedTopology.Coordinates;
import org.slotlease.study.topology.ImportedTopology.Waypoint;

/** BonnMotion's movements: a line for each node, with a time, x, y and perhaps z for each waypoint. */
final class BonnMotion {
    private static final int PLANE = 3;
    private static final int SPACE = 4;

    private BonnMotion() {}

    static boolean is(Table table) {
        List<Row> rows = table.data();
        return rows.stream().anyMatch(row -> row.width() >= 2 * PLANE)
                && rows.stream().allMatch(row -> row.cell(0).matches("0([.,]0+)?"))
                && (fits(rows, PLANE) || fits(rows, SPACE));
    }

    /** The file does not say how many numbers a waypoint has, but only the right count makes the times ascend. */
    private static boolean fits(List<Row> rows, int stride) {
        return rows.stream()
                .allMatch(row -> row.width() % stride == 0
                        && row.cells().stream().allMatch(Decimals::isNumber)
                        && IntStream.range(1, row.width() / stride)
                                .allMatch(at -> Decimals.valueOf(row.cell(at * stride))
                                        >= Decimals.valueOf(row.cell((at - 1) * stride))));
    }

    static void read(DataFile source, Draft draft) {
        draft.linksFollowFromRange();
        List<Row> rows = Tables.of(source).data();
        int stride = !fits(rows, PLANE) && fits(rows, SPACE) ? SPACE : PLANE;
        source.note(stride == PLANE ? "in two dimensions" : "in three dimensions");
        for (int node = 0; node < rows.size(); node++) {
            Row row = rows.get(node);
            draft.declare(String.valueOf(node), row.line());
            if (row.width() % stride != 0) {
                throw source.error(
                        row.line(), "the line has " + row.width() + " values, and a waypoint is a time, x and y");
            }
            double[] numbers = row.cells().stream()
                    .mapToDouble(cell -> draft.decimals().number(cell, "a waypoint's value", row.line()))
                    .toArray();
            for (int at = 0; at < numbers.length; at += stride) {
                Coordinates place =
                        new Coordinates(numbers[at + 1], numbers[at + 2], stride == SPACE ? numbers[at + PLANE] : 0);
                draft.move(node, new Waypoint(numbers[at], place), row.line());
            }
        }
    }
}
