package org.slotlease.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.slotlease.engine.scenario.Faults;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Relaying;
import org.slotlease.engine.scenario.Relaying.Routing;
import org.slotlease.engine.scenario.Schedule;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.scenario.TrafficClass;

/**
 * Whole scenarios from one number: shape, loads, bursts, buffers, packets a slot, channels, link loss, faults and
 * relaying.
 */
final class Deployment {
    private static final double SLOT = 0.01;

    private final Random random;

    private final int channels;
    private final boolean learns;

    private Deployment(long seed, boolean learns) {
        this.learns = learns;
        channels = new int[] {1, 1, 3, 16}[Math.floorMod(seed, 4)];
        random = new Random(new SplitMix64(seed).nextLong());
    }

    /** Under adaptive leasing. */
    static Setup of(long seed, double seconds) {
        return new Deployment(seed, false).setup(seconds);
    }

    /** Under learned leasing, and with bursts that recur in most classes. */
    static Setup learning(long seed, double seconds) {
        return new Deployment(seed, true).setup(seconds);
    }

    private double oneOf(double... values) {
        return values[random.nextInt(values.length)];
    }

    private Setup setup(double seconds) {
        boolean forwards = random.nextInt(3) > 0;
        boolean faulty = random.nextInt(3) == 0;
        List<TrafficClass> classes = new ArrayList<>();
        List<Topology.Group> groups = new ArrayList<>();
        if (forwards) {
            classes.add(Scenarios.gateway());
            groups.add(new Topology.Group(0, 1));
        }
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            groups.add(new Topology.Group(classes.size(), 1 + random.nextInt(7)));
            classes.add(nodes(faulty && random.nextBoolean(), seconds));
        }
        OptionalInt retries =
                forwards && random.nextBoolean() ? OptionalInt.of((int) oneOf(0, 1, 3, 7, 7)) : OptionalInt.empty();
        return new Setup(
                classes,
                shape(groups),
                new Schedule(
                        Schedule.Stated.SLOT,
                        SLOT,
                        (int) oneOf(1, 1, 8, 20),
                        (int) oneOf(1, 1, 3, Schedule.UNLIMITED),
                        OptionalInt.of(channels)),
                Scenarios.locked(new Policy.Adaptive(0.001, oneOf(0.5, 2, 2, 10), Policy.Source.ANY, learns)),
                new LinkLoss(LinkLoss.Model.CONSTANT, oneOf(0, 0, 0.1, 0.3)),
                Scenarios.RADIO,
                seconds,
                random.nextInt(1000),
                0,
                new Relaying(forwards && random.nextInt(4) == 0 ? Routing.ETX : Routing.FIXED, retries));
    }

    private TrafficClass nodes(boolean faulty, double seconds) {
        double rate = oneOf(0.05, 0.3, 1, 3, 10, 30);
        Traffic traffic = switch (random.nextInt(6)) {
            case 0, 1 ->
                new Traffic(
                        new Traffic.Bursts(oneOf(0.5, 3, 20), oneOf(3, 30)), Range.of(Math.max(rate, 3)), List.of());
            case 2 -> new Traffic(new Traffic.Periodic(0), Range.of(rate), List.of());
            case 3 ->
                new Traffic(
                        new Traffic.Poisson(), Range.of(0.1), List.of(new Traffic.Change(seconds / 3, Range.of(rate))));
            default -> new Traffic(new Traffic.Poisson(), Range.of(rate), List.of());
        };
        if (learns && random.nextInt(4) > 0) {
            traffic = LearnedTest.recurring(oneOf(1, 2, 3), oneOf(5, 7), oneOf(0.5, 1), oneOf(15, 40), seconds);
        }
        Faults faults = !faulty
                ? Faults.NONE
                : random.nextInt(4) == 0
                        ? new Faults(0, Optional.empty(), Range.of(0), Optional.of(new Range(0, 2 * seconds)))
                        : new Faults(
                                oneOf(0.0005, 0.005, 0.05),
                                Optional.empty(),
                                Range.of(oneOf(0.1, 2, 20)),
                                Optional.empty());
        return new TrafficClass(
                "Node",
                traffic,
                Range.of(oneOf(1, 2, 5, 8, 16, 64)),
                Range.of(oneOf(1, 4, 8, 16, 64)),
                random.nextInt(5) > 0,
                random.nextInt(4) > 0,
                false,
                faults,
                random.nextBoolean());
    }

    private Topology shape(List<Topology.Group> groups) {
        int count = groups.stream().mapToInt(Topology.Group::count).sum();
        double side = 60 * Math.sqrt(count);
        return switch (random.nextInt(5)) {
            case 0 -> new Topology.Grid(count, 1, oneOf(1, 2), false, groups);
            case 1 -> new Topology.Tree((int) oneOf(2, 4, 30), groups);
            case 2 -> new Topology.Grid(4, 1, oneOf(1, 1.5), true, groups);
            default -> new Topology.Random(side, side, 120, groups, Optional.empty(), false, true);
        };
    }
}
