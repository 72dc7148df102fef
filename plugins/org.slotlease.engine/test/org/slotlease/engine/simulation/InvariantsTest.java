package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.slotlease.engine.advice.LeasingMacFactory;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.protocol.LeaseMessage;
import org.slotlease.engine.protocol.LeasingMac;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.simulation.Recording.Call;
import org.slotlease.engine.simulation.Recording.Consultation;
import org.slotlease.engine.simulation.Recording.Event;
import org.slotlease.engine.simulation.Recording.Outage;
import org.slotlease.engine.simulation.Recording.Reception;
import org.slotlease.engine.simulation.Recording.Visit;
import org.slotlease.engine.traffic.Outages;

/** The five invariants of the lease handshakes, over random graphs, roles, rates, policies and faults. */
class InvariantsTest {
    @Provide
    Arbitrary<RandomCase> cases() {

        return RandomCase.of(RandomCase.offers());
    }

    /** The property fails unless borrowed slots were really used, under each kind of conditions. */
    private static Recording record(RandomCase scenario, Lending.HandshakeKind handshake) {
        Recording run = scenario.record(handshake);
        boolean borrowed = run.outcome().total(NodeOutcome::borrowedSlots) > 0;
        Statistics.label("cases that borrowed")
                .collect(borrowed ? scenario.conditions() : "none")
                .coverage(share -> Arrays.stream(RandomCase.Conditions.values())
                        .forEach(each -> share.check(each).percentage(percent -> percent > 5)));
        return run;
    }

    @Property(tries = 600, seed = "1")
    void nothingCollides(@ForAll("cases") RandomCase scenario) {
        Recording run = record(scenario, Lending.HandshakeKind.LOCKED);
        assertThat(run.collisionsByDefinition()).isZero();
        assertThat(run.outcome().collisions()).isZero();
    }

    @Property(tries = 150, seed = "2")
    void theMediumCountsCollisionsAndRadioStates(@ForAll("cases") RandomCase scenario) {
        Recording run =
                Recording.of(scenario.network(true), new Lending(scenario.policy(), Lending.HandshakeKind.PRINTED));
        Statistics.label("collided")
                .collect(run.outcome().collisions() > 0)
                .coverage(share -> share.check(true).count(count -> count >= 10));
        assertThat(run.outcome().collisions()).isEqualTo(run.collisionsByDefinition());
        boolean[][] off = run.off();
        boolean[][] onAir = run.onAir();
        int[][] signals = run.signals();
        for (int i = 0; i < scenario.nodes(); i++) {
            int node = i;
            assertThat(run.outcome().nodes().get(node).receiveSlots())
                    .isEqualTo(IntStream.range(0, off[node].length)
                            .filter(slot -> !off[node][slot] && !onAir[node][slot] && signals[node][slot] > 0)
                            .count());
            assertThat(run.outcome().nodes().get(node).heard())
                    .isCloseTo(run.heardByDefinition(node, off[node], signals[node]), within(1e-6));
        }
    }

    @Property(tries = 80, seed = "3")
    void onlyAwakeNeighboursSendAndHear(@ForAll("cases") RandomCase scenario) {
        Recording run = record(scenario, Lending.HandshakeKind.LOCKED);
        boolean[][] off = run.off();
        List<Reception> possible = new ArrayList<>();
        for (Visit visit : run.transmissions()) {
            for (int neighbour : run.network().graph().neighbours(visit.node())) {
                if (!off[neighbour][(int) visit.slot()]) {
                    visit.messages()
                            .forEach(sent -> possible.add(new Reception(visit.slot(), neighbour, visit.node(), sent)));
                }
            }
        }
        assertThat(run.transmissions()).noneMatch(visit -> off[visit.node()][(int) visit.slot()]);
        assertThat(run.all(Call.class))
                .allMatch(call -> (call.packets() == 0) == off[call.parent()][(int) call.slot()]);
        List<Reception> heard = run.all(Reception.class);
        assertThat(scenario.harsh() ? new HashSet<>(possible).containsAll(heard) : possible.equals(heard))
                .isTrue();
    }

    /** A fresh copy of each node, cut off from the network and fed what the original heard, acts the same. */
    @Property(tries = 80, seed = "4")
    void aNodeDecidesFromWhatItKnewAndHeard(@ForAll("cases") RandomCase scenario) {
        Recording run = record(scenario, Lending.HandshakeKind.LOCKED);
        Map<Integer, List<Event>> byNode = run.events().stream().collect(Collectors.groupingBy(Event::node));
        byNode.forEach((id, events) -> replay(id, events, run));
    }

    private static void replay(int id, List<Event> events, Recording run) {
        LeasingMacFactory factory = new LeasingMacFactory(run.network(), run.lending());
        LeasingMac alone =
                new LeasingMac(factory.knowledge(id), run.lending(), () -> factory.advisor(factory.knowledge(id)));
        long leavesAt = new Outages(run.network(), id).leavesAt();
        List<Message> said = new ArrayList<>();
        for (Event event : events) {
            if (event.slot() >= leavesAt) {
                alone.leave(event.slot());
            }
            if (event instanceof Reception heard) {
                // What a node hears, it has also paid to listen for.
                assertThat(alone.listensIn(heard.slot())).isTrue();
                alone.onMessage(
                        heard.slot(),
                        heard.sender(),
                        run.network().graph().rank(id, heard.sender()),
                        run.network().graph().rank(heard.sender(), id),
                        heard.message());
            } else if (event instanceof Consultation turn) {
                alone.act(turn.slot(), turn.load(), said);
            } else if (event instanceof Outage outage) {
                alone = alone.restarted(outage.until());
            } else if (event instanceof Visit visit) {
                assertThat(visit.slot() % run.network().frame().slots()
                                        == run.network().colour(id)
                                || alone.nextDataSlot(visit.slot()) == visit.slot())
                        .isTrue();
                assertThat(said).isEqualTo(visit.messages());
                said.clear();
            }
        }
    }

    @Property(tries = 120, seed = "5")
    void packetsAreConserved(@ForAll("cases") RandomCase scenario, @ForAll Lending.HandshakeKind handshake) {
        Recording run = record(scenario, handshake);
        Outcome outcome = run.outcome();
        assertThat(outcome.nodes())
                .allMatch(node -> node.generated() == node.delivered() + node.dropped() + node.queued());
        long onAir = run.transmissions().stream().mapToLong(Visit::packets).sum();
        assertThat(outcome.total(
                        node -> node.sent() + node.dropped(DropCause.COLLISION) + node.dropped(DropCause.LINK)))
                .isEqualTo(onAir);
        if (run.network().routes().exist()) {
            assertThat(outcome.total(node -> node.accepted() + node.turnedAway()))
                    .isEqualTo(outcome.total(NodeOutcome::sent));
        }
    }

    @Property(tries = 120, seed = "6")
    void anOfferedColourIsBorrowedOnlyWhileItsOwnerSleeps(
            @ForAll("cases") RandomCase scenario, @ForAll Lending.HandshakeKind handshake) {
        Recording run = record(scenario, handshake);
        Network network = run.network();
        boolean[][] asleep = run.asleep();
        assertThat(run.transmissions()).allMatch(visit -> {
            long colour = visit.slot() % network.frame().slots();
            return colour == network.colour(visit.node())
                    || Arrays.stream(network.graph().neighbours(visit.node()))
                            .anyMatch(owner -> network.colour(owner) == colour && asleep[owner][(int) visit.slot()]);
        });
    }

    @Property(tries = 120, seed = "7")
    void aBorrowerStopsAtTheEndThatItAskedFor(@ForAll("cases") RandomCase scenario) {
        Recording run = record(scenario, Lending.HandshakeKind.LOCKED);
        long[][] ends = new long[scenario.nodes()][run.network().frame().slots()];
        for (Visit visit : run.transmissions()) {
            int colour = (int) (visit.slot() % run.network().frame().slots());
            assertThat(colour == run.network().colour(visit.node()) || visit.slot() < ends[visit.node()][colour])
                    .isTrue();
            for (Message message : visit.messages()) {
                if (message instanceof LeaseMessage.InterestInColor interest) {
                    ends[visit.node()][interest.colour()] = interest.end();
                } else if (message instanceof LeaseMessage.Release release) {
                    ends[visit.node()][release.colour()] = 0;
                }
            }
        }
    }

    @Property(tries = 120, seed = "8")
    void theTwinSeesTheSamePackets(@ForAll("cases") RandomCase scenario, @ForAll Lending.HandshakeKind handshake) {
        Outcome leasing = record(scenario, handshake).outcome();
        Outcome plain = Scenarios.run(scenario.network(), Lending.NONE);
        assertThat(leasing.nodes().stream().map(NodeOutcome::generated).toList())
                .isEqualTo(plain.nodes().stream().map(NodeOutcome::generated).toList());
    }
}
