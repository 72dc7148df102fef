package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Faults;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Schedule;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.scenario.TrafficClass;

/** A watched run takes the slot-by-slot path, which is the reference. */
class RunAheadTest {
    private static Traffic traffic(SplittableRandom random) {
        double rate = List.of(0.0, 0.3, 40.0, 500.0, 1000.0, 30_000.0).get(random.nextInt(6));
        Traffic.Process process = List.of(
                        new Traffic.Poisson(),
                        new Traffic.Periodic(0),
                        new Traffic.Bursts(0.1, 0.3),
                        new Traffic.Recorded(Map.of(
                                "",
                                IntStream.range(0, 900)
                                        .mapToObj(packet -> packet / 3 * Scenarios.SLOT)
                                        .toList())))
                .get(random.nextInt(4));
        return new Traffic(
                process,
                Range.of(rate),
                random.nextBoolean() ? List.of() : List.of(new Traffic.Change(1, Range.of(200))));
    }

    private static TrafficClass nodes(SplittableRandom random) {
        int buffer = List.of(1, 5, 40, 2000).get(random.nextInt(4));
        return Scenarios.with(Scenarios.bystander(1, buffer), traffic(random), Faults.NONE);
    }

    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void bothPathsGiveTheSameBits(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Topology field = new Topology.Random(
                30,
                30,
                10,
                List.of(new Topology.Group(0, random.nextInt(1, 5)), new Topology.Group(1, random.nextInt(5))));
        Network drawn = Scenarios.network(
                List.of(nodes(random), nodes(random)), field, random.nextInt(1, 50), random.nextDouble(0.01, 3), 0);
        Network network = Scenarios.warmedUp(
                Scenarios.with(
                        drawn, LinkLoss.NONE, List.of(1, 5, Schedule.UNLIMITED).get(random.nextInt(3))),
                random.nextInt(2) * random.nextDouble(drawn.setup().duration()));
        assertThat(RunAhead.suits(network, Lending.NONE)).isTrue();
        assertThat(Scenarios.run(network, Lending.NONE).fingerprint())
                .isEqualTo(Simulation.watch(network, Lending.NONE, network.horizon(), new Observer() {}, done -> {})
                        .fingerprint());
    }

    @Test
    void clashingColoursAreLeftToTheMedium() {
        Topology line = Scenarios.explicit(new int[] {0, 1, 0}, 0, 1, 1, 2);
        Network network = Scenarios.network(Collections.nCopies(3, Scenarios.bystander(500, 5)), line, 2, 1, 0);
        assertThat(Scenarios.run(network, Lending.NONE).collisions()).isPositive();
    }
}
