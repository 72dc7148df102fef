package org.slotlease.study.topology;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Item;
import org.slotlease.study.data.Parts;
import org.slotlease.study.data.Records;
import org.slotlease.study.text.Words;

/** The placemarks of KML that are points. A folder is a part. */
final class Kml {
    private Kml() {}

    static void read(DataFile source, Draft draft) {
        List<Records.TitledCells> entries = new ArrayList<>();
        List<Item> others = new ArrayList<>();
        Item part = part(source);
        for (Item placemark : part.find("Placemark")) {
            List<Item> points = placemark.find("Point");
            if (points.isEmpty()) {
                others.add(placemark);
            }
            points.forEach(point -> entries.add(new Records.TitledCells(
                    placemark.line(), MapPoints.cells(MapPoints.AXES, coordinates(point), properties(placemark)))));
        }
        MapPoints.leftOut(source, others, "placemark");
        part.find("NetworkLink").stream()
                .findFirst()
                .ifPresent(link ->
                        source.warn(link.line(), "the file that is linked here is not read; export its placemarks"));
        PositionTable.read(source, entries, draft);
    }

    private static Item part(DataFile source) {
        Map<String, Item> folders = new LinkedHashMap<>();
        collectFolders(source.tree(), folders);
        Optional<String> name = source.pending(Hint.PART).flatMap(wanted -> Parts.match(wanted, folders.keySet()));
        if (name.isPresent() || source.pending(Hint.PART).isPresent() && folders.size() > 1) {
            return Parts.choose(source, List.copyOf(folders.entrySet()), "folder");
        }
        if (folders.size() > 1) {
            source.note("from all its folders: " + Words.quote(folders.keySet()));
        }
        return source.tree();
    }

    private static void collectFolders(Item item, Map<String, Item> folders) {
        for (Item folder : item.find("Folder")) {
            folders.putIfAbsent(folder.text("name"), folder);
            collectFolders(folder, folders);
        }
    }

    /** By default a point lies on the ground, whatever its third number. */
    private static List<String> coordinates(Item point) {
        List<String> numbers = Records.axes(point.text("coordinates"));
        boolean raised = point.text("altitudeMode").matches("absolute|relativeTo.*");
        return raised ? numbers : numbers.subList(0, Math.min(2, numbers.size()));
    }

    private static Map<String, String> properties(Item placemark) {
        Map<String, String> properties = new LinkedHashMap<>();
        placemark
                .all("name")
                .filter(name -> !name.text().isBlank())
                .forEach(name -> properties.put("name", name.text()));
        placemark.find("Data").forEach(data -> properties.putIfAbsent(data.text("name"), data.text("value")));
        placemark.find("SimpleData").forEach(data -> properties.putIfAbsent(data.text("name"), data.text()));
        return properties;
    }
}
