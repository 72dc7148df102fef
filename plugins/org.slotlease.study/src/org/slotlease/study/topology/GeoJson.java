package org.slotlease.study.topology;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Item;
import org.slotlease.study.data.Records;
import org.slotlease.study.data.Units;
import org.slotlease.study.text.Words;

/** The points of GeoJSON (RFC 7946). Their properties count as columns. */
final class GeoJson {
    private static final Pattern DEGREES = Pattern.compile("(?i).*(CRS:?84|4326|4269|4258|4979)");

    private GeoJson() {}

    static boolean is(Item root) {
        return root.text("type").matches("(?i)Feature(Collection)?|MultiPoint")
                || root.holdsOnly(Item.Shape.RECORD)
                        && root.children().stream()
                                .allMatch(child -> child.text("type").equals("Feature"));
    }

    static void read(DataFile source, Draft draft) {
        Item root = source.tree();
        List<String> axes = axes(source, root);
        List<Item> features = root.child("features")
                .map(Item::children)
                .orElse(root.child("type").isPresent() ? List.of(root) : root.children());
        List<Records.TitledCells> entries = new ArrayList<>();
        List<Item> others = new ArrayList<>();
        for (Item feature : features) {
            Item geometry = feature.child("geometry").orElse(feature);
            List<Item> points = switch (geometry.text("type").toLowerCase(Locale.ROOT)) {
                case "point" -> geometry.all("coordinates").toList();
                case "multipoint" -> geometry.members("coordinates");
                default -> List.of();
            };
            if (points.isEmpty()) {
                others.add(feature);
            }
            points.forEach(point -> entries.add(new Records.TitledCells(feature.line(), cells(feature, point, axes))));
        }
        MapPoints.leftOut(source, others, "feature");
        PositionTable.read(source, entries, draft);
    }

    /** Files from before the RFC may name a projection, whose unit cannot be told from here. */
    private static List<String> axes(DataFile source, Item root) {
        Optional<Item> system = root.child("crs").filter(crs -> crs.shape() == Item.Shape.RECORD);
        String name = system.map(Records::cells)
                .map(cells -> cells.getOrDefault("name", cells.getOrDefault("code", "4326")))
                .orElse("4326");
        if (Units.LENGTH.statedFor(source).isPresent()) {
            return List.of("x", "y", "z");
        }
        if (!DEGREES.matcher(name).matches() && Units.ANGLE.statedFor(source).isEmpty()) {
            throw source.error(
                    system.orElseThrow().line(),
                    "the coordinates are in " + Words.quote(name)
                            + "; export them in WGS 84 or, if they are true metres, " + Hint.UNITS.advice("m"));
        }
        return MapPoints.AXES;
    }

    private static Map<String, String> cells(Item feature, Item point, List<String> axes) {
        Map<String, String> properties =
                feature.child("properties").map(Records::cells).orElseGet(LinkedHashMap::new);
        feature.child("id").ifPresent(id -> properties.putIfAbsent("id", id.text()));
        return MapPoints.cells(axes, point.children().stream().map(Item::text).toList(), properties);
    }
}
