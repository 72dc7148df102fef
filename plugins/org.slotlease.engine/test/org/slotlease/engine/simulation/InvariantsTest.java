package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.protocol.Message;
import org.slotlease.engine.protocol.Node;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.simulation.Recording.Event;
import org.slotlease.engine.simulation.Recording.Reception;
import org.slotlease.engine.simulation.Recording.Visit;

/** The five invariants, over random graphs, roles, rates and policies. */
class InvariantsTest {
    record Case(int nodes, double degree, long shape, Policy policy) {
        Network network() {
            Random random = new Random(shape);
            List<TrafficClass> classes = new ArrayList<>();
            List<Integer> pairs = new ArrayList<>();
            for (int node = 0; node < nodes; node++) {
                classes.add(role(random));
                for (int other = 0; other < node; other++) {
                    if (random.nextDouble() < degree / nodes) {
                        pairs.addAll(List.of(node, other));
                    }
                }
            }
            int[] free = new int[nodes];
            Arrays.fill(free, -1);
            int[] links = pairs.stream().mapToInt(Integer::intValue).toArray();
            return Scenarios.network(classes, Scenarios.explicit(free, links), random.nextInt(12), 3, 0);
        }

        /** Busy nodes take one of three rates, so that priorities tie. */
        private static TrafficClass role(Random random) {
            Range quiet = new Range(0, 40);
            Range busy = Range.of(100 * (1 + random.nextInt(3)));
            Range buffer = new Range(1, 8);
            return switch (random.nextInt(10)) {
                case 0, 1, 2, 3 -> new TrafficClass("Lender", quiet, buffer, true, false);
                case 4 -> new TrafficClass("Both", quiet, buffer, true, true);
                case 5 -> new TrafficClass("Neither", busy, buffer, false, false);
                default -> new TrafficClass("Borrower", busy, buffer, false, true);
            };
        }

        Recording record(Lending.Handshake handshake) {
            Recording run = Recording.of(network(), new Lending(policy, handshake));
            Statistics.label("borrowed slots were used")
                    .collect(run.outcome().total(NodeOutcome::borrowedSlots) > 0)
                    .coverage(share -> share.check(true).percentage(percent -> percent > 60));
            return run;
        }
    }

    @Provide
    Arbitrary<Case> cases() {
        Arbitrary<Policy> policies = Arbitraries.oneOf(
                Arbitraries.doubles().between(0.2, 10).map(Policy.Paper::new),
                Arbitraries.doubles().between(0.2, 2).map(Policy.BoundedByAlpha::new),
                Arbitraries.doubles().between(0.01, 0.5).map(Policy.BoundedByRisk::new),
                Arbitraries.doubles().between(0.02, 1).map(Policy.Fixed::new));
        return Combinators.combine(
                        Arbitraries.integers().between(5, 40),
                        Arbitraries.doubles().between(1.5, 6),
                        Arbitraries.longs(),
                        policies)
                .as(Case::new);
    }

    @Property(tries = 400, seed = "1")
    void nothingCollides(@ForAll("cases") Case scenario) {
        Recording run = scenario.record(Lending.Handshake.LOCKED);
        assertThat(run.collisionsByDefinition()).isZero();
        assertThat(run.outcome().collisions()).isZero();
    }

    @Property(tries = 600, seed = "2")
    void theMediumCountsThePrintedHandshakesCollisions(@ForAll("cases") Case scenario) {
        Recording run = scenario.record(Lending.Handshake.PRINTED);
        Statistics.label("collided")
                .collect(run.outcome().collisions() > 0)
                .coverage(share -> share.check(true).count(count -> count >= 10));
        assertThat(run.outcome().collisions()).isEqualTo(run.collisionsByDefinition());
    }

    @Property(tries = 60, seed = "3")
    void messagesReachOnlyAwakeNeighbours(@ForAll("cases") Case scenario) {
        Recording run = scenario.record(Lending.Handshake.LOCKED);
        boolean[][] asleep = run.asleep();
        List<Reception> expected = new ArrayList<>();
        for (Visit visit : run.transmissions()) {
            assertThat(asleep[visit.node()][(int) visit.slot()]).isFalse();
            for (int neighbour : run.network().graph().neighbours(visit.node())) {
                if (!asleep[neighbour][(int) visit.slot()]) {
                    visit.messages()
                            .forEach(sent -> expected.add(new Reception(visit.slot(), neighbour, visit.node(), sent)));
                }
            }
        }
        assertThat(run.events().stream().filter(Reception.class::isInstance).toList())
                .isEqualTo(expected);
    }

    /** A fresh copy of each node, cut off from the network and fed what the original heard, acts the same. */
    @Property(tries = 60, seed = "4")
    void aNodeDecidesFromWhatItKnewAndHeard(@ForAll("cases") Case scenario) {
        Recording run = scenario.record(Lending.Handshake.LOCKED);
        Briefing briefing = new Briefing(run.network(), scenario.policy());
        for (int id = 0; id < scenario.nodes(); id++) {
            Node alone = new Node(briefing.of(id), Lending.Handshake.LOCKED);
            for (Event event : run.events()) {
                if (event.node() == id) {
                    replay(event, alone, run.network());
                }
            }
        }
    }

    private static void replay(Event event, Node alone, Network network) {
        if (event instanceof Reception heard) {
            int rank = Arrays.binarySearch(network.graph().neighbours(heard.sender()), heard.node());
            alone.onMessage(heard.slot(), heard.sender(), rank, heard.message());
        } else if (event instanceof Visit visit) {
            assertThat(alone.nextDataSlot(visit.slot())).isEqualTo(visit.slot());
            if (visit.packets() > 0) {
                alone.onSensed(visit.lastArrival());
            }
            List<Message> said = new ArrayList<>();
            if (visit.slot() % network.frame().slots() == network.colour(visit.node())) {
                alone.onOwnSlot(visit.slot(), said);
            }
            assertThat(said).isEqualTo(visit.messages());
        }
    }

    @Property(tries = 100, seed = "5")
    void packetsAreConserved(@ForAll("cases") Case scenario, @ForAll Lending.Handshake handshake) {
        Recording run = scenario.record(handshake);
        long[] onAir = new long[scenario.nodes()];
        run.transmissions().forEach(visit -> onAir[visit.node()] += visit.packets());
        for (int id = 0; id < scenario.nodes(); id++) {
            NodeOutcome node = run.outcome().nodes().get(id);
            assertThat(node.generated()).isEqualTo(node.sent() + node.dropped() + node.queued());
            assertThat(node.sent() + node.collided()).isEqualTo(onAir[id]);
            assertThat(node.queued()).isLessThanOrEqualTo(run.network().buffer(id));
        }
    }

    @Property(tries = 100, seed = "6")
    void aColourIsBorrowedOnlyWhileItsOwnerSleeps(@ForAll("cases") Case scenario, @ForAll Lending.Handshake handshake) {
        Recording run = scenario.record(handshake);
        Network network = run.network();
        boolean[][] asleep = run.asleep();
        for (Visit visit : run.transmissions()) {
            long colour = visit.slot() % network.frame().slots();
            if (colour != network.colour(visit.node())) {
                assertThat(Arrays.stream(network.graph().neighbours(visit.node()))
                                .anyMatch(
                                        owner -> network.colour(owner) == colour && asleep[owner][(int) visit.slot()]))
                        .isTrue();
            }
        }
    }

    @Property(tries = 100, seed = "7")
    void theTwinSeesTheSamePackets(@ForAll("cases") Case scenario, @ForAll Lending.Handshake handshake) {
        Outcome leasing = scenario.record(handshake).outcome();
        Outcome plain = Scenarios.run(scenario.network(), Lending.NONE);
        assertThat(leasing.nodes().stream().map(NodeOutcome::generated).toList())
                .isEqualTo(plain.nodes().stream().map(NodeOutcome::generated).toList());
    }
}
