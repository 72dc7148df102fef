package org.slotlease.study.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Item;
import org.slotlease.study.data.Parts;
import org.slotlease.study.data.Records;
import org.slotlease.study.data.Stamps;
import org.slotlease.study.topology.ImportedTopology.Coordinates;
import org.slotlease.study.topology.ImportedTopology.Waypoint;

/** GPX: each waypoint is a node, and each track with times is one that moves. They are its two parts. */
final class Gpx {
    private static final List<String> PARTS = List.of("waypoints", "tracks");

    private Gpx() {}

    static void read(DataFile source, Draft draft) {
        Item root = source.tree();
        List<Item> waypoints = root.all("wpt").toList();
        List<Item> tracks = root.all("trk").filter(Gpx::isTimed).toList();
        Optional<String> part = source.stated(Hint.PART, PARTS::contains);
        source.pending(Hint.PART).ifPresent(other -> {
            throw Parts.absent(source, other, PARTS);
        });
        boolean moving = part.map("tracks"::equals).orElse(waypoints.isEmpty());
        if (part.isEmpty()) {
            MapPoints.leftOut(
                    source,
                    Stream.concat(root.all("rte"), root.all("trk").filter(track -> !moving || !isTimed(track)))
                            .toList(),
                    "path");
        }
        if (moving && !tracks.isEmpty()) {
            readTracks(source, tracks, draft);
        } else {
            PositionTable.read(
                    source,
                    moving ? List.of() : waypoints.stream().map(Gpx::entry).toList(),
                    draft);
        }
    }

    private static boolean isTimed(Item track) {
        List<Item> points = track.find("trkpt");
        return !points.isEmpty()
                && points.stream().allMatch(point -> point.child("time").isPresent());
    }

    private static Records.TitledCells entry(Item point) {
        Map<String, String> name = point.text("name").isEmpty() ? Map.of() : Map.of("name", point.text("name"));
        return new Records.TitledCells(
                point.line(),
                MapPoints.cells(
                        MapPoints.AXES, List.of(point.text("lon"), point.text("lat"), point.text("ele")), name));
    }

    private static void readTracks(DataFile source, List<Item> tracks, Draft draft) {
        draft.linksFollowFromRange();
        List<Stamps.Stamp> stamps = tracks.stream()
                .flatMap(track -> track.find("trkpt").stream())
                .map(point -> new Stamps.Stamp(point.text("time"), point.line()))
                .toList();
        double[] seconds = Stamps.seconds(source, stamps, "", draft.decimals());
        boolean named = tracks.stream()
                        .map(track -> track.text("name"))
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .count()
                == tracks.size();
        boolean raised = tracks.stream()
                .flatMap(track -> track.find("trkpt").stream())
                .noneMatch(point -> point.text("ele").isEmpty());
        int next = 0;
        for (int node = 0; node < tracks.size(); node++) {
            Item track = tracks.get(node);
            draft.declare(named ? track.text("name") : String.valueOf(node), track.line());
            draft.set(node, Meaning.LATITUDE, "", track.line());
            List<Waypoint> path = new ArrayList<>();
            for (Item point : track.find("trkpt")) {
                ToDoubleFunction<String> number = key -> draft.decimals().number(point.text(key), key, point.line());
                path.add(new Waypoint(
                        seconds[next++],
                        new Coordinates(
                                number.applyAsDouble("lon"),
                                number.applyAsDouble("lat"),
                                raised ? number.applyAsDouble("ele") : 0)));
            }
            path.sort(Comparator.comparingDouble(Waypoint::time));
            for (Waypoint waypoint : path) {
                draft.move(node, waypoint, track.line());
            }
        }
    }
}
