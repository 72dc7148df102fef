package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.slotlease.engine.simulation.Scenarios.at;
import static org.slotlease.engine.simulation.Scenarios.bystander;
import static org.slotlease.engine.simulation.Scenarios.explicit;
import static org.slotlease.engine.simulation.Scenarios.gateway;
import static org.slotlease.engine.simulation.Scenarios.lender;
import static org.slotlease.engine.simulation.Scenarios.locked;
import static org.slotlease.engine.simulation.Scenarios.network;
import static org.slotlease.engine.simulation.Scenarios.with;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Faults;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Schedule;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.TrafficClass;

/** Lines and stars whose delivery and latency can be worked out on paper. */
class ForwardingTest {
    private static final TrafficClass RELAY = bystander(0, 1000);

    /** Gateway - relay - relay - source, in a frame of four 1 ms slots. */
    private static Network line(TrafficClass source, TrafficClass relay, double seconds, int... colours) {
        return network(List.of(gateway(), relay, relay, source), explicit(colours, 0, 1, 1, 2, 2, 3), 0, seconds, 0);
    }

    private static NodeOutcome source(Network network) {
        return Scenarios.run(network, Lending.NONE).nodes().get(3);
    }

    /**
     * A packet waits half a frame for the source's slot. With the slots in the order of travel, three more deliver it.
     * Against that order each relay adds three slots, and the last hop one.
     */
    @ParameterizedTest
    @CsvSource({"2, 1, 0, 0.005", "0, 1, 2, 0.009"})
    void latencyOnALine(int near, int middle, int far, double expected) {
        NodeOutcome source = source(line(bystander(100, 1000), RELAY, 1000, 3, near, middle, far));
        // A uniform wait over 4 ms has a deviation of 1.15 ms; this is five standard errors of 100,000 packets.
        assertThat(source.totalLatency() / source.delivered()).isCloseTo(expected, within(1.9e-5));
        assertThat(source.dropped()).isZero();
    }

    @Test
    void threeLossyHopsDeliverTheCubeOfOne() {
        Network network = with(
                line(bystander(100, 1000), RELAY, 1000, 3, 2, 1, 0),
                new LinkLoss(LinkLoss.Model.CONSTANT, 0.3),
                Schedule.UNLIMITED);
        NodeOutcome source = source(network);
        assertThat((double) source.delivered() / source.generated()).isCloseTo(0.343, within(5 * 0.0015));
        assertThat(source.dropped(DropCause.LINK)).isEqualTo(source.dropped());
    }

    /** Each leaf is plain TDMA with mu = 1.8 and a buffer of 5, which loses 0.7579 %. */
    @Test
    void aStarDeliversWhatItsLeavesDoNotOverflow() {
        List<Topology.Group> groups = List.of(new Topology.Group(0, 1), new Topology.Group(1, 23));
        Outcome outcome = Scenarios.run(
                network(List.of(gateway(), bystander(75, 5)), new Topology.Tree(23, groups), 0, 1000, 0), Lending.NONE);
        assertThat((double) outcome.total(NodeOutcome::delivered) / outcome.total(NodeOutcome::generated))
                .isCloseTo(1 - 0.007579, within(5e-4));
        assertThat(outcome.nodes().get(0).accepted()).isEqualTo(outcome.total(NodeOutcome::delivered));
    }

    /**
     * One packet a frame is a queue with fixed service, whose mean wait is frame / (2 (1 - load)): 4 ms at half load.
     */
    @Test
    void aLimitOfOnePacketMakesAQueue() {
        List<Topology.Group> groups = List.of(new Topology.Group(0, 1), new Topology.Group(1, 3));
        Network star = with(
                network(List.of(gateway(), bystander(125, 1000)), new Topology.Tree(3, groups), 0, 4000, 0),
                LinkLoss.NONE,
                1);
        NodeOutcome leaf = source(star);
        assertThat(leaf.totalLatency() / leaf.delivered()).isCloseTo(0.004 + 0.001, within(1e-4));
    }

    /** Three packets leave in slot 4. The first relay has room for two, which arrive at the end of slot 6. */
    @Test
    void aFullRelayDropsAndNamesTheOrigin() {
        Outcome outcome = Scenarios.run(
                line(with(RELAY, at(0.0005, 0.001, 0.0035), Faults.NONE), bystander(0, 2), 0.1, 3, 2, 1, 0),
                Lending.NONE);
        NodeOutcome source = outcome.nodes().get(3);
        assertThat(source.dropped(DropCause.RELAY)).isEqualTo(1);
        assertThat(outcome.nodes().get(2).turnedAway()).isEqualTo(1);
        assertThat(source.totalLatency()).isCloseTo(0.0065 + 0.006, within(1e-12));
    }

    /**
     * The relays listen for a frame, offer in slots 5 and 6, and wake in 56 and 57. Slots 56, 57 and 58 then carry it.
     */
    @Test
    void aPacketWaitsForASleepingParent() {
        Network network = line(with(RELAY, at(0.010), Faults.NONE), lender(0), 0.1, 3, 2, 1, 0);
        Recording run = Recording.of(network, locked(new Policy.Fixed(0.05)));
        assertThat(run.all(Recording.Call.class).stream().map(Recording.Call::slot))
                .containsExactly(56L, 57L, 58L);
        assertThat(run.outcome().nodes().get(3).totalLatency()).isCloseTo(0.049, within(1e-12));
    }

    @Test
    void anotherParentStandsInForOneThatSleepsOrIsDown() {
        TrafficClass down =
                with(RELAY, RELAY.traffic(), new Faults(0, Optional.of(Range.of(0)), Range.of(10), Optional.empty()));
        for (TrafficClass absent : List.of(lender(0), down)) {
            List<TrafficClass> classes = List.of(gateway(), RELAY, absent, with(RELAY, at(0.05, 0.06), Faults.NONE));
            Network diamond = network(classes, explicit(new int[] {0, 1, 2, 3}, 0, 1, 0, 2, 1, 3, 2, 3), 0, 0.1, 0);
            assertThat(diamond.routes().parents(3)).containsExactly(2, 1);
            assertThat(Scenarios.run(diamond, locked(new Policy.Fixed(10)))
                            .nodes()
                            .get(1)
                            .accepted())
                    .isEqualTo(2);
        }
    }

    @Test
    void aRelaysLoadCountsWhatItForwards() {
        Network network = line(bystander(10, 5), bystander(1, 5), 1, 3, 2, 1, 0);
        assertThat(IntStream.of(1, 2, 3).mapToDouble(network::load)).containsExactly(12.0, 11.0, 10.0);
    }

    @Test
    void aNodeWithoutARouteDropsEverything() {
        Network network = network(
                List.of(gateway(), with(RELAY, at(0.01, 0.02), Faults.NONE)), explicit(new int[] {0, 1}), 0, 1, 0);
        assertThat(network.routes().cutOff()).containsExactly(1);
        assertThat(Scenarios.run(network, Lending.NONE).nodes().get(1).dropped(DropCause.NO_ROUTE))
                .isEqualTo(2);
    }
}
