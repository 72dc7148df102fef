package org.slotlease.study.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slotlease.study.metrics.Doubt;
import org.slotlease.study.metrics.Estimate;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.plan.Axis;
import org.slotlease.study.plan.ChartSpec;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.Results;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Value;
import org.slotlease.study.text.Words;

/** Metrics along a swept setting. */
final class SweepPlot {
    private static final int MOST_BARS = 6;
    private static final int MOST_NAMED = 3;
    private static final Map<String, String> NAMES = Map.of(
            "loss", "Packet loss",
            "wait", "Waiting time",
            "heard", "Broadcasts heard",
            "sleep", "Time asleep",
            "queued", "Packets left queued");

    private final ChartSpec spec;
    private final Results first;
    private final Study study;
    private final int axis;
    private final boolean swept;
    private final List<Plot.Curve> curves = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    SweepPlot(ChartSpec spec, Results first) {
        this.spec = spec;
        this.first = first;
        study = first.study();
        swept = !study.axes().isEmpty();
        axis = Math.max(0, study.columns().indexOf(spec.along(study)));
    }

    Plot of(List<LabelledResults> designs, int point) {
        List<Integer> along = first.slice(point, axis);
        boolean words = !swept || along.stream().anyMatch(at -> coordinate(at) instanceof Value.Word);
        boolean bars = spec.kind() == ChartSpec.Kind.BARS
                || spec.kind() == ChartSpec.Kind.AUTOMATIC
                        && (words || along.size() <= MOST_BARS && !spec.x().logarithmic());
        int colour = 0;
        for (Family family : Family.of(spec, designs, point)) {
            for (String metric : spec.subjects()) {
                addWithTwin(family, metric, colour++, bars || words, along);
            }
        }
        Axis setting = swept ? study.axes().get(axis) : new Axis("", Dimension.NUMBER);
        noteRepeats(designs, setting.column());
        return new Plot(
                Plot.label(
                        study.name() + ": " + Words.firstOf(spec.subjects(), MOST_NAMED),
                        Family.fixedSettings(study, point, setting.column(), spec.seriesBy())),
                new Plot.Quantity(setting.column(), setting.dimension()),
                new Plot.Quantity(measures(), Metrics.dimension(spec.subjects().get(0))),
                along.stream()
                        .filter(at -> bars || words)
                        .map(at -> swept ? setting.format(coordinate(at)) : "")
                        .toList(),
                bars,
                curves,
                notes);
    }

    /** A level line must not pass for a setting without effect. */
    private void noteRepeats(List<LabelledResults> designs, String along) {
        for (LabelledResults design : designs) {
            List<String> unswept = Stream.of(along, spec.seriesBy())
                    .filter(column -> !column.isEmpty()
                            && !design.results().study().columns().contains(column))
                    .toList();
            if (!unswept.isEmpty()) {
                notes.add(0, design.label() + " does not sweep " + Words.anyOf(unswept) + ", so its figures repeat");
            }
        }
    }

    private Value coordinate(int point) {
        return study.points().get(point).coordinates().get(axis);
    }

    private String measures() {
        return spec.subjects().stream()
                .map(metric -> metric.substring(metric.indexOf('.') + 1))
                .distinct()
                .map(word -> NAMES.getOrDefault(
                        word,
                        Character.toUpperCase(word.charAt(0))
                                + word.substring(1).replace('_', ' ')))
                .collect(Collectors.joining(", "));
    }

    private void addWithTwin(Family family, String metric, int colour, boolean placed, List<Integer> along) {
        String name = Plot.label(family.label(), spec.subjects().size() > 1 ? metric : "");
        String twin = metric.replaceFirst("\\.", ".plain_");
        boolean paired = spec.twin()
                && family.results().hasTwin()
                && !twin.equals(metric)
                && Metrics.measure(twin).isPresent();
        if (paired) {
            String label = Plot.label(name, "plain TDMA");
            curves.add(new Plot.Curve(label, colour, true, samples(label, family, twin, placed, along)));
        }
        String label =
                !name.isEmpty() ? name : !paired ? metric : family.results().lends() ? "leasing" : "this schedule";
        curves.add(new Plot.Curve(label, colour, false, samples(label, family, metric, placed, along)));
    }

    /** An error bar cannot show that it is unreliable, so a note says which are. */
    private List<Plot.Sample> samples(String label, Family family, String metric, boolean placed, List<Integer> along) {
        List<Integer> points = first.slice(family.through(), axis);
        List<Plot.Sample> samples = new ArrayList<>();
        Map<String, List<String>> doubted = new LinkedHashMap<>();
        List<Value> places = swept ? along.stream().map(this::coordinate).toList() : List.of();
        for (int at : points) {
            Estimate estimate = family.results().estimateLike(study, at, metric);
            int place = swept ? places.indexOf(coordinate(at)) : 0;
            if (estimate.isDefined() && (place >= 0 || !placed)) {
                samples.add(new Plot.Sample(placed ? place : ((Value.Amount) coordinate(at)).value(), estimate));
                doubted.computeIfAbsent(Doubt.phrases(estimate.doubts()), absent -> new ArrayList<>())
                        .add(swept ? study.label(at, axis) : "");
            }
        }
        if (samples.isEmpty()) {
            notes.add(label + " has no figure at these points");
        }
        doubted.remove("");
        doubted.forEach((phrases, where) -> notes.add(
                label + (where.size() == points.size() ? "" : " at " + Words.firstOf(where, MOST_NAMED)) + phrases));
        return samples;
    }
}
