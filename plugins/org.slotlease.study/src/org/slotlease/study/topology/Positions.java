package org.slotlease.study.topology;

import com.google.common.base.Suppliers;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Decimals;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Units;
import org.slotlease.study.settings.Bounds;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.text.Words;
import org.slotlease.study.topology.Draft.DraftNode;
import org.slotlease.study.topology.Draft.WrittenValue;
import org.slotlease.study.topology.ImportedTopology.Coordinates;
import org.slotlease.study.topology.ImportedTopology.Waypoint;

/** Turns the coordinates of a draft's nodes, as they are written, into metres. */
final class Positions {
    private static final double MAX_METRES = Bounds.POSITION.max();

    private final DataFile source;
    private final Decimals decimals;
    private final List<DraftNode> entries;
    private final Meaning across;
    private final Meaning up;
    private final boolean geographic;
    private final Map<String, Coordinates> written = new LinkedHashMap<>();
    private final UnaryOperator<Coordinates> projection;
    private final Supplier<Double> statedScale;

    Positions(DataFile source, Decimals decimals, List<DraftNode> entries) {
        this.source = source;
        this.decimals = decimals;
        this.entries = entries;
        statedScale = Suppliers.memoize(() -> Units.LENGTH
                .statedFor(source)
                .map(unit -> unit.size().doubleValue())
                .orElse(1.0));
        boolean latitudes = entries.stream().anyMatch(entry -> entry.cells().containsKey(Meaning.LATITUDE))
                && entries.stream().allMatch(entry -> Decimals.isMissing(entry.text(Meaning.X)));
        across = latitudes ? Meaning.LONGITUDE : Meaning.X;
        up = latitudes ? Meaning.LATITUDE : Meaning.Y;
        List<DraftNode> placed = entries.stream().filter(this::hasPosition).toList();
        geographic = latitudes
                || cells(Meaning.X).anyMatch(cell -> cell.title().degrees())
                || !placed.isEmpty() && Units.ANGLE.statedFor(source).isPresent();
        double usualHeight = usualHeight(placed);
        placed.forEach(entry -> written.put(entry.id(), startAsWritten(entry, usualHeight)));
        projection = geographic ? Globe.around(written.values()) : UnaryOperator.identity();
        if (!placed.isEmpty()) {
            tellOfUnits(placed.get(0));
        }
    }

    /** The nodes that have a position. The others are pointed out. */
    List<DraftNode> placed() {
        List<DraftNode> lacking =
                entries.stream().filter(entry -> !hasPosition(entry)).toList();
        if (!lacking.isEmpty()) {
            source.warn(
                    lacking.get(0).line(),
                    "left out for want of a position: "
                            + Words.quote(lacking.stream().map(DraftNode::id).toList())
                            + "; fill it in or remove the node");
        }
        return entries.stream().filter(this::hasPosition).toList();
    }

    Optional<Coordinates> start(DraftNode entry) {
        return Optional.ofNullable(written.get(entry.id())).map(projection);
    }

    List<Waypoint> waypoints(DraftNode entry) {
        if (entry.waypoints().stream().map(Waypoint::at).distinct().count() < 2) {
            return List.of();
        }
        return entry.waypoints().stream()
                .map(waypoint -> new Waypoint(waypoint.time(), projection.apply(scaled(entry, waypoint.at()))))
                .toList();
    }

    private Stream<WrittenValue> cells(Meaning field) {
        return entries.stream().map(entry -> entry.cells().get(field)).filter(Objects::nonNull);
    }

    private boolean hasPosition(DraftNode entry) {
        return !entry.waypoints().isEmpty()
                || !Decimals.isMissing(entry.text(across))
                || !Decimals.isMissing(entry.text(up));
    }

    /** Heights above the sea are far from 0, so a node whose height is blank stands among the others. */
    private double usualHeight(List<DraftNode> placed) {
        Map<Boolean, List<DraftNode>> byBlank = placed.stream()
                .filter(entry -> entry.cells().containsKey(Meaning.Z))
                .collect(Collectors.partitioningBy(entry -> Decimals.isMissing(entry.text(Meaning.Z))));
        OptionalDouble mean = byBlank.get(false).stream()
                .mapToDouble(entry -> number(entry, Meaning.Z))
                .average();
        if (mean.isPresent() && !byBlank.get(true).isEmpty()) {
            source.warn(
                    byBlank.get(true).get(0).line(),
                    "the mean height of the others stands in for that of "
                            + Words.quote(byBlank.get(true).stream()
                                    .map(DraftNode::id)
                                    .toList()) + "; fill it in, or "
                            + Hint.COLUMNS.advice("z = none"));
        }
        return mean.orElse(0);
    }

    /** If geographic, x is the longitude and y the latitude. */
    private Coordinates startAsWritten(DraftNode entry, double usualHeight) {
        if (!entry.waypoints().isEmpty()) {
            return scaled(entry, entry.waypoints().get(0).at());
        }
        double x = number(entry, across);
        double y = number(entry, up);
        double z = !entry.cells().containsKey(Meaning.Z)
                ? 0
                : Decimals.isMissing(entry.text(Meaning.Z)) ? usualHeight : number(entry, Meaning.Z);
        return scaled(entry, new Coordinates(x, y, z));
    }

    private double number(DraftNode entry, Meaning axis) {
        return decimals.number(entry.text(axis), what(entry, axis), line(entry, axis));
    }

    private Coordinates scaled(DraftNode entry, Coordinates at) {
        return new Coordinates(
                within(
                        entry,
                        across,
                        geographic ? at.x() : at.x() * scale(entry, across),
                        geographic ? 360 : MAX_METRES),
                within(entry, up, geographic ? at.y() : at.y() * scale(entry, up), geographic ? 90 : MAX_METRES),
                at.z() == 0 ? 0 : within(entry, Meaning.Z, at.z() * scale(entry, Meaning.Z), MAX_METRES));
    }

    private double scale(DraftNode entry, Meaning axis) {
        return Optional.ofNullable(entry.cells().get(axis))
                .flatMap(cell -> cell.title().unit())
                .map(unit -> unit.size().doubleValue())
                .orElseGet(statedScale);
    }

    private double within(DraftNode entry, Meaning axis, double value, double bound) {
        if (!(Math.abs(value) <= bound)) {
            throw source.error(
                    line(entry, axis),
                    what(entry, axis) + " is " + Numbers.rounded(value, 9) + "; it must lie within "
                            + Numbers.grouped(bound) + " of 0");
        }
        return value;
    }

    private static String what(DraftNode entry, Meaning axis) {
        return "the " + axis.word() + " of " + Words.quote(entry.id());
    }

    private static int line(DraftNode entry, Meaning axis) {
        return entry.cells().containsKey(axis) ? entry.cells().get(axis).line() : entry.line();
    }

    private void tellOfUnits(DraftNode first) {
        Optional<Units.Unit> unit = Optional.ofNullable(first.cells().get(across))
                .flatMap(cell -> cell.title().unit())
                .or(() -> geographic ? Optional.empty() : Units.LENGTH.statedFor(source));
        List<Coordinates> metres = written.values().stream().map(projection).toList();
        double width = extent(metres, Coordinates::x);
        double depth = extent(metres, Coordinates::y);
        source.note("positions in "
                + (geographic ? "degrees" : unit.map(Units.Unit::symbol).orElse("m")) + ", over " + roughly(width)
                + " x " + roughly(depth));
        if (!geographic && unit.isEmpty() && seemDegrees(metres, Math.max(width, depth))) {
            source.warn(
                    first.line(),
                    "read as metres, the field is " + Dimension.LENGTH.format(Math.max(width, depth), 2)
                            + " wide; if x is the " + "longitude and y the latitude, " + Hint.UNITS.advice("deg")
                            + ", and else " + Hint.UNITS.stating("m"));
        }
    }

    private static String roughly(double metres) {
        return Dimension.LENGTH.format(Math.rint(metres * 100) / 100, 3);
    }

    /** Degrees have fractions, and lie further from 0 than from each other. A site's own metres start near 0. */
    private static boolean seemDegrees(List<Coordinates> places, double extent) {
        double nearest = places.stream()
                .mapToDouble(at -> Math.hypot(at.x(), at.y()))
                .min()
                .orElseThrow();
        return extent > 0
                && places.stream().allMatch(at -> Math.abs(at.x()) <= 180 && Math.abs(at.y()) <= 180)
                && places.stream().anyMatch(at -> at.y() % 0.5 != 0)
                && nearest > Math.max(1, 0.8 * extent);
    }

    private static double extent(List<Coordinates> places, ToDoubleFunction<Coordinates> axis) {
        DoubleSummaryStatistics all = places.stream().mapToDouble(axis).summaryStatistics();
        return Math.rint((all.getMax() - all.getMin()) * 1e6) / 1e6;
    }
}
