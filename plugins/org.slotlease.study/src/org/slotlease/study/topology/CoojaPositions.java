package org.slotlease.study.topology;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Decimals;
import org.slotlease.study.data.Table;
import org.slotlease.study.data.Table.Row;
import org.slotlease.study.topology.ImportedTopology.Coordinates;
import org.slotlease.study.topology.ImportedTopology.Waypoint;

/** The rows of Cooja's mobility plugin: a mote's index, a time in seconds, x and y. The mote jumps there. */
final class CoojaPositions {
    private CoojaPositions() {}

    /** Four numbers may also be a name, x, y and z, so the file's name has a say. */
    static boolean is(Table table) {
        return table.source().extension().equals("dat") && seems(table);
    }

    /** The second column starts at 0 and never falls for a mote. If each has one row, it stays there. */
    static boolean seems(Table table) {
        List<Row> rows = table.data();
        if (rows.size() < 2
                || !rows.stream()
                        .allMatch(row -> row.width() == 4
                                && row.cell(0).matches("\\d+")
                                && row.cells().stream().allMatch(Decimals::isNumber))) {
            return false;
        }
        Map<String, Double> latest = new HashMap<>();
        for (Row row : rows) {
            double time = Decimals.valueOf(row.cell(1));
            if (time < latest.getOrDefault(row.cell(0), 0.0)) {
                return false;
            }
            latest.put(row.cell(0), time);
        }
        return latest.size() < rows.size() || latest.values().stream().allMatch(time -> time == 0);
    }

    static void read(DataFile source, Draft draft) {
        draft.linksFollowFromRange();
        Map<Integer, Coordinates> places = new HashMap<>();
        for (Row row : Tables.of(source).data()) {
            int node = draft.mention(
                    String.valueOf(draft.decimals().whole(row.cell(0), "the mote's index", row.line())), row.line());
            double time = draft.decimals().number(row.cell(1), "the time", row.line());
            Coordinates at = new Coordinates(
                    draft.decimals().number(row.cell(2), "x", row.line()),
                    draft.decimals().number(row.cell(3), "y", row.line()),
                    0);
            Coordinates before = places.put(node, at);
            if (before != null && !before.equals(at)) {
                draft.move(node, new Waypoint(time, before), row.line());
            }
            if (!at.equals(before)) {
                draft.move(node, new Waypoint(time, at), row.line());
            }
        }
    }
}
