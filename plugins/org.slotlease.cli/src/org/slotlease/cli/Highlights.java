package org.slotlease.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotlease.study.metrics.Measure;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.results.Results;
import org.slotlease.study.results.Verdict;
import org.slotlease.study.text.Numbers;

/**
 * What of a study's results the terminal has room for.
 *
 * @param notes a sentence for each thing that is left out
 */
record Highlights(List<Integer> points, List<String> metrics, List<String> notes) {
    private static final int ALL_POINTS_UP_TO = 16;
    private static final int BEST_POINTS = 8;
    private static final int MOST_CLASSES = 8;

    static Highlights of(Results results) {
        List<String> notes = new ArrayList<>();
        int count = results.study().points().size();
        List<Integer> points = IntStream.range(0, count).boxed().toList();
        Measure delay = results.forwards() ? Measure.LATENCY : Measure.WAIT;
        if (count > ALL_POINTS_UP_TO) {
            points = points.stream()
                    .sorted(bestFirst(results, delay))
                    .limit(BEST_POINTS)
                    .toList();
            notes.add("These are the best " + BEST_POINTS + " of " + Numbers.grouped(count) + " points: "
                    + (results.verdicts().isEmpty() ? "" : "those that meet every expect line, then ")
                    + "the fewest packets lost or left queued, then the shortest " + delay.keyword()
                    + ". All are in summary.csv.");
        }
        List<String> classes =
                List.copyOf(results.study().points().get(0).classes().keySet());
        if (classes.size() > MOST_CLASSES) {
            notes.add("The other classes are in summary.csv.");
        }
        Set<String> metrics = new LinkedHashSet<>(results.headlines());
        metrics.remove(Metrics.COLLISIONS);
        metrics.addAll(causes(results, points));
        metrics.add(Metrics.name(Metrics.NETWORK, Measure.ENERGY));
        if (results.hasTwin()) {
            metrics.add(Metrics.name(Metrics.NETWORK, Measure.ENERGY_CUT));
        }
        classes.stream()
                .limit(classes.size() == 1 ? 0 : MOST_CLASSES)
                .flatMap(name ->
                        Stream.of(Measure.LOSS, delay, Measure.ENERGY).map(measure -> Metrics.name(name, measure)))
                .filter(metric -> IntStream.range(0, count)
                        .anyMatch(point -> results.estimate(point, metric).isDefined()))
                .forEach(metrics::add);
        metrics.add(Metrics.COLLISIONS);
        return new Highlights(points, List.copyOf(metrics), notes);
    }

    private static List<String> causes(Results results, List<Integer> points) {
        return EnumSet.range(Measure.LOSS_OVERFLOW, Measure.LOSS_NO_ROUTE).stream()
                .map(cause -> Metrics.name(Metrics.NETWORK, cause))
                .filter(metric -> points.stream()
                        .anyMatch(point -> results.estimate(point, metric).mean() > 0))
                .toList();
    }

    /** A point must not look good because its packets are still waiting. What is undefined comes last. */
    private static Comparator<Integer> bestFirst(Results results, Measure delay) {
        Set<Integer> failing = results.verdicts().stream()
                .filter(verdict -> !verdict.passed())
                .map(Verdict::point)
                .collect(Collectors.toSet());
        BiFunction<Integer, Measure, Double> mean = (point, measure) ->
                results.estimate(point, Metrics.name(Metrics.NETWORK, measure)).mean();
        return Comparator.<Integer, Boolean>comparing(failing::contains)
                .thenComparing(point -> mean.apply(point, Measure.LOSS) + mean.apply(point, Measure.QUEUED))
                .thenComparing(point -> mean.apply(point, delay));
    }
}
