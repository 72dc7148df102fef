package org.slotlease.study.metrics;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.simulation.Outcome;

/** Gathers the replications of one sweep point into its metrics. */
public final class PointSummary {
    private final RatioEstimator collisions = new RatioEstimator();
    private final Map<String, GroupSummary> groups = new LinkedHashMap<>();
    private final String mayBorrow;
    private int count;
    private double countToSeeSpells;

    public PointSummary(Collection<String> classNames) {
        mayBorrow = Metrics.mayBorrow(classNames);
        Metrics.groups(classNames).forEach(group -> groups.put(group, new GroupSummary()));
    }

    public void add(Replication replication) {
        if (count++ == 0) {
            countToSeeSpells =
                    RareSpells.replicationsToSee(replication.network().setup());
        }
        long leasingCollisions = replication.leasing().map(Outcome::collisions).orElse(0L);
        collisions.add(replication.plain().collisions() + leasingCollisions, 1, 1, 1);
        addClasses(Metrics.NETWORK, replication, nodes -> true);
        addClasses(Metrics.LENDERS, replication, TrafficClass::lends);
        addClasses(mayBorrow, replication, TrafficClass::borrows);
        // The borrowers are those of the leasing run in both variants, so that like is compared with like.
        add(
                Metrics.BORROWERS,
                replication,
                node -> replication.main().nodes().get(node).leases() > 0,
                List.of());
        replication
                .network()
                .setup()
                .classes()
                .forEach(each -> addClasses(each.name(), replication, nodes -> nodes == each));
    }

    private void addClasses(String group, Replication replication, Predicate<TrafficClass> isMember) {
        List<TrafficClass> classes = replication.network().setup().classes();
        List<Integer> indices = IntStream.range(0, classes.size())
                .filter(index -> isMember.test(classes.get(index)))
                .boxed()
                .toList();
        add(group, replication, node -> isMember.test(replication.network().trafficClass(node)), indices);
    }

    private void add(String group, Replication replication, IntPredicate isMember, List<Integer> classes) {
        Network network = replication.network();
        int[] nodes = IntStream.range(0, network.size()).filter(isMember).toArray();
        if (nodes.length > 0) {
            groups.get(group)
                    .add(
                            new GroupRun(network, replication.main(), nodes, classes),
                            new GroupRun(network.twin(), replication.plain(), nodes, classes),
                            replication.leasing().isPresent());
        }
    }

    /** The metric must be one of this point's. */
    public Estimate estimate(String metric) {
        return Metrics.measure(metric)
                .map(measure -> estimate(groups.get(metric.substring(0, metric.indexOf('.'))), measure))
                .orElseGet(() -> collisions.estimate(Numerator.COUNT));
    }

    private Estimate estimate(GroupSummary group, Measure measure) {
        return group.estimate(measure).doubtedIf(count < countToSeeSpells, Doubt.FEW);
    }

    /** Every metric by name, undefined ones included. */
    public Map<String, Estimate> metrics() {
        Map<String, Estimate> metrics = new LinkedHashMap<>();
        metrics.put(Metrics.COLLISIONS, estimate(Metrics.COLLISIONS));
        groups.forEach((group, summary) -> {
            for (Measure measure : Measure.values()) {
                metrics.put(Metrics.name(group, measure), estimate(summary, measure));
            }
        });
        return metrics;
    }
}
