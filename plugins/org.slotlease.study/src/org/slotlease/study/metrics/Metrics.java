package org.slotlease.study.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.text.Words;

/** The names of the metrics: {@code collisions} and GROUP.NAME. */
public final class Metrics {
    public static final String COLLISIONS = "collisions";
    public static final String NETWORK = "network";
    public static final String LENDERS = "lenders";
    public static final String BORROWERS = "borrowers";

    /** No class may have one of these names. */
    public static final List<String> FIXED_GROUPS = List.of(NETWORK, BORROWERS, LENDERS);

    /** The share of a group's packets that may be left in the queues before its figures are in doubt. */
    public static final double NOTABLE_QUEUE = 0.01;

    private Metrics() {}

    public static String name(String group, Measure measure) {
        return group + "." + measure.keyword();
    }

    public static List<String> groups(Collection<String> classNames) {
        List<String> groups = new ArrayList<>(FIXED_GROUPS);
        groups.add(groups.indexOf(BORROWERS) + 1, mayBorrow(classNames));
        groups.addAll(classNames);
        return groups;
    }

    /** The group of all nodes that could have borrowed. Files may have a class of this name, so the group gives way. */
    public static String mayBorrow(Collection<String> classNames) {
        String name = "may_borrow";
        while (classNames.contains(name)) {
            name += "_";
        }
        return name;
    }

    public static Optional<Measure> measure(String metric) {
        String keyword = metric.substring(metric.indexOf('.') + 1);
        return Arrays.stream(Measure.values())
                .filter(measure -> measure.keyword().equals(keyword))
                .findFirst();
    }

    public static Dimension dimension(String metric) {
        return measure(metric).map(Measure::dimension).orElse(Dimension.NUMBER);
    }

    /** Why a scenario with these classes has no such metric. */
    public static Optional<String> objection(String metric, Collection<String> classNames) {
        int dot = metric.indexOf('.');
        if (metric.equals(COLLISIONS)) {
            return Optional.empty();
        }
        if (dot < 0) {
            return Optional.of("there is no metric '" + metric + "'; write collisions, or a group and a name such as "
                    + name(NETWORK, measure(metric).orElse(Measure.LOSS)));
        }
        String group = metric.substring(0, dot);
        if (!groups(classNames).contains(group)) {
            return Optional.of(
                    "the scenario has no group '" + group + "'; " + Words.suggest(group, groups(classNames)));
        }

        return measure(metric).isPresent()
                ? Optional.empty()
                : Optional.of("there is no metric '" + metric + "'; "
                        + Words.suggest(metric.substring(dot + 1), measureNames()));
    }

    /** What may have been meant by a metric that has an objection. */
    public static List<String> corrections(String metric, Collection<String> classNames) {
        int dot = metric.indexOf('.');
        if (dot < 0) {
            return measure(metric).map(measure -> name(NETWORK, measure)).stream()
                    .toList();
        }
        String group = metric.substring(0, dot);
        return groups(classNames).contains(group)
                ? Words.likely(metric.substring(dot + 1), measureNames()).stream()
                        .map(name -> group + "." + name)
                        .toList()
                : Words.likely(group, groups(classNames)).stream()
                        .map(name -> name + metric.substring(dot))
                        .toList();
    }

    private static List<String> measureNames() {
        return Arrays.stream(Measure.values()).map(Measure::keyword).toList();
    }
}
