package org.slotlease.study.topology;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Item;
import org.slotlease.study.text.Numbers;

/** What the map formats have in common. */
final class MapPoints {
    static final List<String> AXES = List.of("longitude", "latitude", "altitude");

    private static final Set<Meaning> COORDINATES =
            EnumSet.of(Meaning.X, Meaning.Y, Meaning.LATITUDE, Meaning.LONGITUDE);

    private MapPoints() {}

    /** A point's coordinates, then its properties without those that only repeat them. */
    static Map<String, String> cells(List<String> axes, List<String> coordinates, Map<String, String> properties) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (int axis = 0; axis < Math.max(2, Math.min(axes.size(), coordinates.size())); axis++) {
            cells.put(axes.get(axis), axis < coordinates.size() ? coordinates.get(axis) : "");
        }
        properties.forEach((title, text) -> {
            if (Meaning.titled(title)
                    .filter(known -> COORDINATES.contains(known.field()))
                    .isEmpty()) {
                cells.putIfAbsent(title, text);
            }
        });
        return cells;
    }

    static void leftOut(DataFile source, List<Item> shapes, String noun) {
        if (!shapes.isEmpty()) {
            source.warn(
                    shapes.get(0).line(),
                    "left out for being no point: " + Numbers.counted(shapes.size(), noun)
                            + "; lines and areas give neither nodes nor links");
        }
    }
}
