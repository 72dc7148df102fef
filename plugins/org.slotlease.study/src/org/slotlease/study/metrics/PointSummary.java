package org.slotlease.study.metrics;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.simulation.Outcome;

/** Gathers the replications of one sweep point into its metrics. */
public final class PointSummary {
    private final RatioEstimator collisions = new RatioEstimator();
    private final Map<String, GroupSummary> groups = new LinkedHashMap<>();

    public PointSummary(Collection<String> classNames) {
        Metrics.groups(classNames).forEach(group -> groups.put(group, new GroupSummary()));
    }

    public void add(Replication replication) {
        long leasingCollisions = replication.leasing().map(Outcome::collisions).orElse(0L);
        collisions.add(replication.plain().collisions() + leasingCollisions, 1, 1, 1);
        Map<String, GroupTotals> main = totals(replication, replication.main());
        Map<String, GroupTotals> plain = totals(replication, replication.plain());
        main.forEach((group, totals) -> groups.get(group)
                .add(totals, plain.get(group), replication.leasing().isPresent()));
    }

    /** The borrowers are those of the leasing run in both variants, so that like is compared with like. */
    private static Map<String, GroupTotals> totals(Replication replication, Outcome run) {
        Map<String, GroupTotals> totals = new HashMap<>();
        for (int i = 0; i < run.nodes().size(); i++) {
            int node = i;
            Consumer<String> countIn = group -> totals.computeIfAbsent(group, absent -> new GroupTotals())
                    .add(run.nodes().get(node));
            TrafficClass nodeClass = replication.network().trafficClass(node);
            countIn.accept(Metrics.NETWORK);
            countIn.accept(nodeClass.name());
            if (nodeClass.lends()) {
                countIn.accept(Metrics.LENDERS);
            }
            if (replication.main().nodes().get(node).leases() > 0) {
                countIn.accept(Metrics.BORROWERS);
            }
        }
        return totals;
    }

    /** Every metric by name, undefined ones included. */
    public Map<String, Estimate> metrics() {
        Map<String, Estimate> metrics = new LinkedHashMap<>();
        metrics.put(Metrics.COLLISIONS, collisions.estimate());
        groups.forEach((group, summary) -> {
            for (Measure measure : Measure.values()) {
                metrics.put(Metrics.name(group, measure), summary.estimate(measure));
            }
        });
        return metrics;
    }
}
