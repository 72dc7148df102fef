package org.slotlease.study.tune;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.slotlease.study.plan.Axis;
import org.slotlease.study.plan.Expectation;
import org.slotlease.study.plan.Point;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.Results;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Numbers;

/**
 * Searches a scenario's lending settings for the lowest network loss that keeps its expectations true: a coarse grid,
 * then finer ones around the best. The best of many noisy tries looks better than it is, so it is confirmed on a fresh
 * seed.
 */
public final class Tuner {
    private static final int REFINEMENTS = 2;
    private static final int MOST_CONFIRMATIONS = 3;

    /**
     * What a search found.
     *
     * @param tried on the scenario's seed, best first
     * @param confirmations on fresh seeds, in order; only the last can have met the expectations
     */
    public record Tuning(List<TriedSetting> tried, List<TriedSetting> confirmations, int ignoredExpectations) {
        public Optional<TriedSetting> choice() {
            return confirmations.stream()
                    .filter(TriedSetting::meetsExpectations)
                    .findFirst();
        }

        /** What the reader must know beside the choice, in sentences. */
        public List<String> notes() {
            List<String> notes = new ArrayList<>();
            long parking = tried.stream().filter(TriedSetting::parksPackets).count();
            if (parking > 0) {
                notes.add("Ruled out for leaving packets queued at the end: " + Numbers.counted(parking, "setting")
                        + ". A longer run can judge longer leases.");
            }
            choice().filter(choice -> choice.results().broadcasts())
                    .ifPresent(choice -> notes.add("The loss leaves out who hears a broadcast: network.heard is "
                            + choice.estimate("network.heard").format(Dimension.RATIO, "+/-") + " and lenders.heard is "
                            + choice.estimate("lenders.heard").format(Dimension.RATIO, "+/-") + "."));
            choice().ifPresent(choice -> notes.addAll(choice.results().backlogs()));
            return notes;
        }
    }

    /** Runs a study of candidates. */
    public interface Bench {
        Results measure(Study study) throws IOException;
    }

    private final Study study;
    private final Bench bench;
    private final List<Knob> knobs;
    private final List<Expectation> constraints;
    private final Map<List<Double>, TriedSetting> tried = new LinkedHashMap<>();

    public Tuner(Study study, String place, Bench bench) {
        this.study = study;
        this.bench = bench;
        knobs = study.points().stream()
                .filter(Point::lends)
                .findFirst()
                .map(Knob::of)
                .orElse(List.of());
        if (knobs.isEmpty()) {
            throw new InputException(
                    place, study.name() + " does not lend, so there is nothing to tune; choose a policy");
        }
        for (Axis axis : study.axes()) {
            if (knobs.stream().noneMatch(knob -> knob.setting().keyword().equals(axis.column()))) {
                throw new InputException(
                        place,
                        study.name() + " sweeps " + axis.column()
                                + "; tune one case at a time, in a scenario that extends it and fixes that setting");
            }
        }
        // A line with a condition is about one value of the sweep that the search replaces.
        constraints = study.expectations().stream()
                .filter(line -> line.points().size() == study.points().size())
                .map(line -> new Expectation(
                        line.metric(), line.comparison(), line.bound(), List.of(0), line.file(), line.line()))
                .toList();
    }

    public Tuning search() throws IOException {
        tryAll(index -> knobs.get(index).firstValues());
        for (int round = 1; round <= REFINEMENTS; round++) {
            int fineness = round;
            List<Double> best = ranked().get(0).values();
            tryAll(index -> knobs.get(index).around(best.get(index), fineness));
        }
        List<TriedSetting> confirmations = new ArrayList<>();
        for (TriedSetting candidate : ranked().stream()
                .filter(TriedSetting::meetsExpectations)
                .limit(MOST_CONFIRMATIONS)
                .toList()) {
            if (confirmations.stream().noneMatch(TriedSetting::meetsExpectations)) {
                confirmations.addAll(measure(List.of(candidate.values()), confirmations.size() + 1));
            }
        }
        return new Tuning(ranked(), confirmations, study.expectations().size() - constraints.size());
    }

    private void tryAll(IntFunction<List<Double>> valuesOf) throws IOException {
        List<List<Double>> grid = Lists.cartesianProduct(
                IntStream.range(0, knobs.size()).mapToObj(valuesOf).toList());
        measure(
                        grid.stream()
                                .filter(values -> !tried.containsKey(values))
                                .distinct()
                                .toList(),
                        0)
                .forEach(candidate -> tried.put(candidate.values(), candidate));
    }

    private List<TriedSetting> ranked() {
        return tried.values().stream()
                .sorted(Comparator.<TriedSetting, Boolean>comparing(candidate -> !candidate.meetsExpectations())
                        .thenComparingDouble(TriedSetting::loss))
                .toList();
    }

    private List<TriedSetting> measure(List<List<Double>> choices, int seedOffset) throws IOException {
        Point first = study.points().get(0);
        Point base = new Point(List.of(), first.classes(), first.blocks())
                .with(Setting.SEED, new Value.Amount(first.amount(Setting.SEED) + seedOffset));
        List<Point> points = new ArrayList<>();
        for (List<Double> values : choices) {
            Point point = base;
            for (int index = 0; index < knobs.size(); index++) {
                point = point.with(knobs.get(index).setting(), new Value.Amount(values.get(index)));
            }
            points.add(point);
        }
        Results results = bench.measure(new Study(study.name(), List.of(), points, List.of()));
        return IntStream.range(0, points.size())
                .mapToObj(index -> new TriedSetting(
                        choices.get(index),
                        new Results(
                                new Study(study.name(), List.of(), List.of(points.get(index)), constraints),
                                List.of(results.metrics().get(index)))))
                .toList();
    }
}
