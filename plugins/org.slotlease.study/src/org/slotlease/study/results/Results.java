package org.slotlease.study.results;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotlease.study.metrics.Doubt;
import org.slotlease.study.metrics.Estimate;
import org.slotlease.study.metrics.Measure;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.plan.Point;
import org.slotlease.study.plan.Precision;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;

/**
 * A study and what came of it.
 *
 * @param metrics for each sweep point, by name
 */
public record Results(Study study, List<Map<String, Estimate>> metrics) {
    public Estimate estimate(int point, String metric) {
        return metrics.get(point).getOrDefault(metric, Estimate.UNDEFINED);
    }

    /** The point that agrees with another study's in every setting that this study sweeps. */
    public OptionalInt pointLike(Study other, int at) {
        if (other == study) {
            return OptionalInt.of(at);
        }
        Set<String> there = labels(other, at);
        return IntStream.range(0, study.points().size())
                .filter(point -> there.containsAll(labels(study, point)))
                .findFirst();
    }

    public Estimate estimateLike(Study other, int at, String metric) {
        OptionalInt point = pointLike(other, at);
        return point.isPresent() ? estimate(point.getAsInt(), metric) : Estimate.UNDEFINED;
    }

    private static Set<String> labels(Study study, int at) {
        return IntStream.range(0, study.axes().size())
                .mapToObj(axis -> study.label(at, axis))
                .collect(Collectors.toSet());
    }

    public List<Verdict> verdicts() {
        return study.expectations().stream()
                .flatMap(expectation -> expectation.points().stream()
                        .map(point -> new Verdict(expectation, point, estimate(point, expectation.metric()))))
                .toList();
    }

    /** Those that were really run, which a precision may have raised. */
    public long replications() {
        return IntStream.range(0, metrics.size())
                .mapToLong(point -> estimate(point, Metrics.COLLISIONS).replications())
                .sum();
    }

    /** A sentence for each point that reached its cap before its precision. */
    public List<String> imprecise() {
        return IntStream.range(0, metrics.size())
                .boxed()
                .flatMap(point -> study.points().get(point).precision().stream()
                        .filter(rule -> !rule.isMetBy(estimate(point, rule.metric())))
                        .map(rule -> imprecision(point, rule)))
                .toList();
    }

    private String imprecision(int point, Precision rule) {
        Estimate estimate = estimate(point, rule.metric());
        return rule.metric() + at(point) + " is not " + (rule.isNarrow(estimate) ? "reliably " : "") + "within "
                + Dimension.RATIO.format(rule.share()) + " after "
                + estimate(point, Metrics.COLLISIONS).replications() + " replications"
                + (estimate.has(Doubt.UNSEEN) ? ", since its event was never seen; lengthen the run or " : "; ")
                + "raise cap.";
    }

    /** A sentence for each point whose queues matter, about the group with the most left in them. */
    public List<String> backlogs() {
        return IntStream.range(0, metrics.size())
                .boxed()
                .flatMap(point -> groups().stream()
                        .map(group -> Metrics.name(group, Measure.QUEUED))
                        .max(Comparator.comparingDouble(metric -> meanOrZero(point, metric)))
                        .filter(metric -> meanOrZero(point, metric) > Metrics.NOTABLE_QUEUE)
                        .map(metric -> "The queues matter" + at(point) + ": " + metric + " is "
                                + Dimension.RATIO.format(meanOrZero(point, metric), 3)
                                + ", and those packets count as neither lost nor late.")
                        .stream())
                .toList();
    }

    private double meanOrZero(int point, String metric) {
        return estimate(point, metric).isDefined() ? estimate(point, metric).mean() : 0;
    }

    private String at(int point) {
        return study.axes().isEmpty() ? "" : " at " + study.label(point);
    }

    public List<String> groups() {
        return Metrics.groups(study.points().get(0).classes().keySet());
    }

    /** The name of the group of all nodes that could have borrowed. */
    public String mayBorrow() {
        return Metrics.mayBorrow(study.points().get(0).classes().keySet());
    }

    /** What the marks mean in a table of these metrics at the first so many points. */
    public List<String> legend(Collection<String> names, int points) {
        return Doubt.legend(IntStream.range(0, points)
                .boxed()
                .flatMap(point -> names.stream().map(metric -> estimate(point, metric)))
                .toList());
    }

    public boolean forwards() {
        return study.points().stream().anyMatch(Point::forwards);
    }

    /** A broadcast counts as delivered even if nobody hears it, so its loss must not be shown alone. */
    public boolean broadcasts() {
        return IntStream.range(0, metrics.size())
                .anyMatch(point -> estimate(point, Metrics.name(Metrics.NETWORK, Measure.HEARD))
                        .isDefined());
    }

    public boolean lends() {
        return study.points().stream().anyMatch(Point::lends);
    }

    /** Whether some point lends or has another schedule, and so is set beside the plain colouring. */
    public boolean hasTwin() {
        return study.points().stream().anyMatch(point -> point.lends() || !point.isColouring());
    }

    /** The few metrics to read first. Whatever borrowers gain, the lenders' cost stands beside it. */
    public List<String> headlines() {
        List<String> names = new ArrayList<>();
        if (lends()) {
            // Those that won a lease are a selected sample, so all that could have stand beside them.
            for (Measure cut : List.of(Measure.LOSS_CUT, Measure.WAIT_CUT)) {
                add(names, Metrics.BORROWERS, cut);
                add(names, mayBorrow(), cut);
            }
            add(names, mayBorrow(), Measure.BORROWING);
            add(names, Metrics.LENDERS, Measure.SLEEP, Measure.SLEEP_MAX, Measure.LOSS, Measure.HEARD, Measure.WAIT);
            add(names, Metrics.NETWORK, Measure.PLAIN_LOSS, Measure.LOSS, Measure.LOSS_CUT);
            add(names, Metrics.NETWORK, Measure.PLAIN_HEARD, Measure.HEARD, Measure.LEASES);
        } else {
            add(names, Metrics.NETWORK, Measure.LOSS, Measure.HEARD, Measure.WAIT, Measure.WAIT_P99, Measure.ENERGY);
        }
        if (!study.points().stream().allMatch(Point::isColouring)) {
            if (!lends()) {
                add(names, Metrics.NETWORK, Measure.PLAIN_LOSS, Measure.LOSS_CUT);
            }
            add(names, Metrics.NETWORK, Measure.DUTY_CYCLE, Measure.CONTROL_OVERHEAD);
        }
        if (!backlogs().isEmpty()) {
            add(names, Metrics.NETWORK, Measure.QUEUED);
        }
        if (forwards()) {
            add(names, Metrics.NETWORK, Measure.DELIVERY, Measure.LATENCY, Measure.LATENCY_P99, Measure.THROUGHPUT);
        }
        if (study.points().stream().anyMatch(Point::changes)) {
            add(names, Metrics.NETWORK, Measure.REPAIRS, Measure.REPAIR_TIME);
        }
        if (study.points().get(0).block(Section.RADIO).has(Setting.BATTERY)) {
            add(names, Metrics.NETWORK, Measure.BATTERY_LIFE);
        }
        names.add(Metrics.COLLISIONS);
        return applicable(names);
    }

    /** These metrics, less those of hearing if nothing is broadcast. */
    public List<String> applicable(List<String> names) {
        boolean broadcasts = broadcasts();
        return names.stream()
                .filter(metric -> broadcasts || !metric.endsWith(Measure.HEARD.keyword()))
                .toList();
    }

    private static void add(List<String> names, String group, Measure... measures) {
        for (Measure measure : measures) {
            names.add(Metrics.name(group, measure));
        }
    }

    /** The points that differ from the given one along one axis alone. */
    public List<Integer> slice(int through, int axis) {
        List<Value> fixed = study.points().get(through).coordinates();
        return IntStream.range(0, study.points().size())
                .filter(point -> IntStream.range(0, fixed.size())
                        .allMatch(other -> other == axis
                                || fixed.get(other)
                                        .equals(study.points()
                                                .get(point)
                                                .coordinates()
                                                .get(other))))
                .boxed()
                .toList();
    }
}
