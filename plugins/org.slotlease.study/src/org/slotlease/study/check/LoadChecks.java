package org.slotlease.study.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.ScenarioException;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.theory.Phase;

/** Draws the first networks of a study's points, as many as a budget allows, and checks the load on their routes. */
final class LoadChecks {
    private static final double STEPS_PER_STUDY = 4e7;
    private static final double STEPS_PER_PASS = 200;
    private static final int MOST_NETWORKS = 30;

    /** Fewer networks do not show how much they differ. */
    private static final int FEWEST = 3;

    /** The first point may use this share of the budget, the second half of that, and so on. */
    private static final double FIRST_SHARE = 1.0 / 16;

    private record Sample(Network first, Optional<Finding> overflow) {}

    private record Key(Setup plain, int replications) {}

    private final Map<Key, Sample> samples = new HashMap<>();
    private double stepsLeft = STEPS_PER_STUDY;
    private int points;

    /** Drawing and colouring one network takes so many steps. */
    List<Finding> check(Setup setup, int replications, double drawing) {
        double pass = STEPS_PER_PASS * setup.topology().nodeCount();
        // A long sweep spends the budget early, so points at doubling distances get just enough for themselves.
        double cost =
                drawing + pass * Phase.of(setup.classes(), setup.duration()).size();
        if (Integer.bitCount(++points) == 1 && FEWEST * cost < STEPS_PER_STUDY * FIRST_SHARE) {
            stepsLeft = Math.max(stepsLeft, FEWEST * cost + pass);
        }
        Key key = new Key(setup.with(Lending.NONE), varies(setup) ? replications : 1);
        Sample sample = samples.computeIfAbsent(key, absent -> sample(key, cost));
        List<Finding> findings = new ArrayList<>();
        if (sample != null) {
            sample.overflow().ifPresent(findings::add);
            if (GatheringChecks.apply(setup) && stepsLeft >= 0) {
                stepsLeft -= pass;
                GatheringChecks.of(sample.first(), setup.lending().policy(), key.replications() > 1)
                        .ifPresent(findings::add);
            }
        }
        return findings;
    }

    /** Null once the budget is spent. */
    private Sample sample(Key key, double cost) {
        int fewest = Math.min(FEWEST, key.replications());
        double share = STEPS_PER_STUDY * FIRST_SHARE / (samples.size() + 1);
        int count = (int) Math.min(Math.min(MOST_NETWORKS, key.replications()), Math.max(fewest, share / cost));
        count = Math.min(count, (int) (stepsLeft / cost));
        if (count < (samples.isEmpty() ? 1 : fewest)) {
            return null;
        }
        stepsLeft -= count * cost;
        try {
            List<Network> networks = IntStream.range(0, count)
                    .mapToObj(replication -> new Network(key.plain(), replication))
                    .toList();
            return new Sample(networks.get(0), OverflowChecks.alongRoutes(networks, key.replications()));
        } catch (ScenarioException neverConnected) {
            // That is for the check of the routes to report.
            return null;
        }
    }

    /** Whether replications differ in their field, rates or buffers. */
    private static boolean varies(Setup setup) {
        return setup.topology() instanceof Topology.Random
                || setup.topology() instanceof Topology.Grid grid && grid.shuffled()
                || setup.classes().stream().anyMatch(LoadChecks::varies);
    }

    private static boolean varies(TrafficClass nodes) {
        List<Range> ranges = new ArrayList<>(List.of(nodes.rate(), nodes.buffer(), nodes.forward()));
        nodes.traffic().changes().stream().map(Traffic.Change::rate).forEach(ranges::add);
        return ranges.stream().anyMatch(range -> range.low() < range.high());
    }
}
