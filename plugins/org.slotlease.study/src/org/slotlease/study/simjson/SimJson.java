package org.slotlease.study.simjson;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.slotlease.study.check.Finding;
import org.slotlease.study.check.Limits;
import org.slotlease.study.check.Names;
import org.slotlease.study.check.PointChecker;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.plan.Axis;
import org.slotlease.study.plan.Comparison;
import org.slotlease.study.plan.Expectation;
import org.slotlease.study.plan.Point;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Bounds;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Value;
import org.slotlease.study.text.FileErrors;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.text.TextFile;

/** A .sim.json document and the study in it. It is the only input that can be run. */
public final class SimJson {
    public static final String FORMAT = "slotlease-sim";
    public static final int VERSION = 3;
    public static final String EXTENSION = ".sim.json";

    private static final Bounds ANY = new Bounds(Dimension.NUMBER, -Double.MAX_VALUE, Double.MAX_VALUE);
    private static final Bounds FROM_ONE = new Bounds(Dimension.COUNT, 1, Integer.MAX_VALUE);

    private final String text;
    private final Study study;

    private SimJson(String text, Study study) {
        this.text = text;
        this.study = study;
    }

    public static SimJson read(Path file) {
        try {
            return parse(
                    file.toString(),
                    TextFile.read(file, Limits.SIM_JSON_MEBIBYTES).text());
        } catch (IOException failure) {
            throw new InputException(file.toString(), FileErrors.cause(failure));
        }
    }

    /** Throws an {@link InputException} unless the text holds a study that can run. */
    public static SimJson parse(String file, String text) {
        JsonPlace root = new JsonPlace(file, "$", JsonText.parse(file, text));
        if (!root.optional("format")
                .filter(JsonPlace::isText)
                .map(JsonPlace::text)
                .orElse("")
                .equals(FORMAT)) {
            throw root.refusal("this is not a SlotLease simulation: it lacks \"format\": \"" + FORMAT + "\"");
        }
        double version = root.get("version").number(FROM_ONE);
        if (version > VERSION) {
            throw root.get("version")
                    .refusal("this release reads format versions up to " + VERSION + "; update SlotLease");
        }
        Study study =
                study(root.allowing("$schema", "format", "version", "name", "sweeps", "points", "expect", "charts"));
        return new SimJson(text, version == 1 ? VersionOne.migrated(study) : study);
    }

    public String text() {
        return text;
    }

    public Study study() {
        return study;
    }

    private static Study study(JsonPlace root) {
        String name = root.get("name").text(Names::objection);
        List<Axis> axes = root.get("sweeps").list(SimJson::axis);
        if (new HashSet<>(axes.stream().map(Axis::column).toList()).size() < axes.size()) {
            throw root.get("sweeps").refusal("two sweeps have the same column");
        }
        int count = root.get("points").list(point -> point).size();
        if (count == 0 || count > Limits.POINTS) {
            throw root.get("points").refusal("there must be from 1 to " + Numbers.grouped(Limits.POINTS) + " points");
        }
        PointChecker checker = new PointChecker();
        List<Point> points = root.get("points").list(point -> checked(point(point, axes), point, checker));
        Study study =
                new Study(name, axes, points, root.get("expect").list(expectation -> expectation(expectation, points)));
        if (points.stream().mapToLong(Point::mostReplications).sum() > Limits.RUNS) {
            throw root.get("points").refusal("there are more than " + Numbers.grouped(Limits.RUNS) + " runs");
        }
        return study.withCharts(root.optional("charts")
                .map(charts -> ChartReader.readAll(charts, study))
                .orElse(List.of()));
    }

    private static Axis axis(JsonPlace json) {
        json.allowing("column", "dimension");
        String column = json.get("column").text(Names::objectionToPath);
        String dimension = json.get("dimension").oneOf(dimensionNames());
        return new Axis(column, Dimension.valueOf(dimension.toUpperCase(Locale.ROOT)));
    }

    static List<String> dimensionNames() {
        return Arrays.stream(Dimension.values())
                .map(dimension -> dimension.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    private static Point point(JsonPlace json, List<Axis> axes) {
        List<String> keys = new ArrayList<>(List.of("at", "classes"));
        Section.OF_SCENARIO.forEach(section -> keys.add(section.keyword()));
        json.allowing(keys);
        JsonPlace at = json.get("at").allowing(axes.stream().map(Axis::column).toList());
        List<Value> coordinates =
                axes.stream().map(axis -> coordinate(at.get(axis.column()))).toList();
        Map<String, Block> classes = new LinkedHashMap<>();
        for (JsonPlace entry : json.get("classes").list(item -> item)) {
            if (classes.put(entry.get("name").text(Names::objectionToClass), BlockReader.read(Section.CLASS, entry))
                    != null) {
                throw entry.refusal("there is already a class of this name");
            }
        }
        Map<Section, Block> blocks = new EnumMap<>(Section.class);
        for (Section section : Section.OF_SCENARIO) {
            Optional<JsonPlace> given = section == Section.TOPOLOGY
                    ? Optional.of(json.get(section.keyword()))
                    : json.optional(section.keyword());
            blocks.put(
                    section,
                    given.map(block -> BlockReader.read(section, block))
                            .orElseGet(() -> Block.withDefaults(section, section.defaultKind(), Map.of())));
        }
        return new Point(coordinates, classes, blocks);
    }

    private static Value coordinate(JsonPlace json) {
        return json.isText() ? new Value.Word(json.text(Names::objectionToPath)) : new Value.Amount(json.number(ANY));
    }

    private static Point checked(Point point, JsonPlace json, PointChecker checker) {
        for (Finding finding : checker.check(point)) {
            if (finding.code().isError()) {
                Section section = finding.setting().section();
                throw json.optional(section == Section.CLASS ? "classes" : section.keyword())
                        .orElse(json)
                        .refusal(finding.message());
            }
        }
        return point;
    }

    private static Expectation expectation(JsonPlace json, List<Point> points) {
        json.allowing("metric", "operator", "value", "points", "file", "line");
        Bounds indices = new Bounds(Dimension.COUNT, 0, points.size() - 1);
        String operator = json.get("operator")
                .oneOf(Arrays.stream(Comparison.values())
                        .map(Comparison::symbol)
                        .toList());
        return new Expectation(
                json.get("metric")
                        .text(metric -> Metrics.objection(
                                metric, points.get(0).classes().keySet())),
                Comparison.of(operator).orElseThrow(),
                json.get("value").number(ANY),
                json.get("points").list(index -> (int) index.number(indices)),
                json.get("file").text(),
                (int) json.get("line").number(FROM_ONE));
    }
}
