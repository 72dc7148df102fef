package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotlease.engine.simulation.AdaptiveTest.adaptive;
import static org.slotlease.engine.simulation.AdaptiveTest.both;
import static org.slotlease.engine.simulation.AdaptiveTest.poisson;
import static org.slotlease.engine.simulation.Scenarios.explicit;
import static org.slotlease.engine.simulation.Scenarios.gateway;
import static org.slotlease.engine.simulation.Scenarios.network;
import static org.slotlease.engine.simulation.Scenarios.with;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.slotlease.engine.adaptive.Claim;
import org.slotlease.engine.adaptive.Notice;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Relaying;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.simulation.Recording.Reception;
import org.slotlease.engine.simulation.Recording.Visit;

/** Adaptive leasing where two sources share one gateway. */
class CrowdedChannelTest {
    private static Network triangle(TrafficClass first, TrafficClass second, double linkOfSources, int slots) {
        Topology.Explicit named = (Topology.Explicit) explicit(new int[] {0, 1, 2});
        Topology links = new Topology.Explicit(
                named.nodes(),
                List.of(new Topology.Link(0, 1), new Topology.Link(0, 2), new Topology.Link(1, 2, linkOfSources)),
                OptionalDouble.empty());
        Network network = with(
                network(List.of(gateway(), first, second), links, slots, 40, 0),
                new LinkLoss(LinkLoss.Model.TRACE, 0),
                1);
        return Scenarios.with(network, 20, new Relaying(Relaying.Routing.FIXED, OptionalInt.of(7)));
    }

    private static List<Claim> lastSendsOf(Recording run, int node) {
        List<Notice> notices = run.all(Visit.class).stream()
                .filter(visit -> visit.node() == node)
                .flatMap(visit -> visit.messages().stream())
                .filter(Notice.class::isInstance)
                .map(Notice.class::cast)
                .toList();
        return notices.get(notices.size() - 1).claims();
    }

    /** A frame of ten carries 100 packets a second for each colour. */
    @Test
    void onlyANodeWithAnotherColourWaivesItsRight() {
        Recording run = Recording.of(
                triangle(both(poisson(300), 16, false), both(poisson(30), 16, false), 1, 10), adaptive(0.001, 0.1));
        assertThat(lastSendsOf(run, 1)).hasSizeGreaterThan(3).allMatch(claim -> Double.isFinite(claim.worth()));
        assertThat(lastSendsOf(run, 2)).singleElement().matches(claim -> Double.isInfinite(claim.worth()));
    }

    /**
     * The gateway's own notice lists some 28 colours, and leaves no room in its turn to echo one source's to the other.
     * They ask for 800 of the 1,000 slots in a second, and plain TDMA has 67.
     */
    @Test
    void echoesThatDoNotFitATurnRideOnAcknowledgements() {
        TrafficClass source = both(poisson(400), 64, false);
        Outcome outcome = Scenarios.run(triangle(source, source, 0.001, 30), adaptive(0.001, 0.3));
        assertThat(outcome.collisions()).isZero();
        assertThat(outcome.total(NodeOutcome::dropped)).isZero();
    }

    /** There are four frames in a round, and 48 from one roll call to the next. */
    @Test
    void aListenerHearsEveryTurnAndASleeperOnlyTheRollCall() {
        Recording run = Recording.of(
                triangle(both(poisson(0), 16, true), both(poisson(0), 16, false), 1, 10), adaptive(0.001, 0.1));
        List<Reception> heard = run.all(Reception.class);
        assertThat(heard.stream().filter(each -> each.node() == 1 && each.sender() == 2))
                .hasSize(40_000 / 40);
        assertThat(heard.stream().filter(each -> each.node() == 2 && each.sender() == 1))
                .hasSizeBetween(40_000 / 480, 40_000 / 480 + 1);
    }
}
