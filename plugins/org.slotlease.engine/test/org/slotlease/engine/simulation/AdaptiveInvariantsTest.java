package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.slotlease.engine.adaptive.Echo;
import org.slotlease.engine.adaptive.Notice;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.routing.Advert;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Relaying;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.simulation.Recording.Answer;
import org.slotlease.engine.simulation.Recording.Call;
import org.slotlease.engine.simulation.Recording.Consultation;
import org.slotlease.engine.simulation.Recording.Event;
import org.slotlease.engine.simulation.Recording.Outage;
import org.slotlease.engine.simulation.Recording.Reception;
import org.slotlease.engine.simulation.Recording.Rerouting;
import org.slotlease.engine.simulation.Recording.Try;
import org.slotlease.engine.simulation.Recording.Visit;
import org.slotlease.engine.theory.Rounds;
import org.slotlease.engine.traffic.Outages;

/**
 * The five guarantees under adaptive leasing. A fresh copy of each node, cut off from the network, is fed what the
 * original heard. It must act the same, and it says who listened, so that collisions are counted without the medium.
 */
class AdaptiveInvariantsTest {
    private static final class Replay {
        private final Network network;
        private final Mac[] macs;
        private final long[] downUntil;
        private final long[] leavesAt;
        private final long lease;

        /** By listener and by neighbour: when the latest notice that it has was sent. */
        private final long[][] heard;

        private final List<Message> said = new ArrayList<>();
        private Map<Integer, List<Message>> adverts = Map.of();

        Replay(Network network) {
            this.network = network;
            StackFactory stacks = new StackFactory(network, network.setup().lending());
            macs = IntStream.range(0, network.size())
                    .mapToObj(node -> stacks.mac(node, stacks.router(node).route()))
                    .toArray(Mac[]::new);
            leavesAt = IntStream.range(0, network.size())
                    .mapToLong(node -> new Outages(network, node).leavesAt())
                    .toArray();
            downUntil = new long[network.size()];
            heard = new long[network.size()][network.size()];
            Arrays.stream(heard).forEach(row -> Arrays.fill(row, Long.MIN_VALUE));
            Policy.Adaptive policy = (Policy.Adaptive) network.setup().lending().policy();
            Rounds rounds = new Rounds(network.setup(), policy, network.frame());
            lease = (long) rounds.leaseRounds()
                    * rounds.frames()
                    * network.frame().slots();
        }

        void slot(long slot, List<Event> events) {
            for (int node = 0; node < macs.length; node++) {
                if (slot >= leavesAt[node] && slot >= downUntil[node]) {
                    macs[node].leave(slot);
                }
            }
            events.stream()
                    .filter(Outage.class::isInstance)
                    .map(Outage.class::cast)
                    .forEach(outage -> {
                        downUntil[outage.node()] = outage.until();
                        macs[outage.node()] = outage.until() == Frame.NEVER
                                ? macs[outage.node()]
                                : macs[outage.node()].restarted(outage.until());
                    });
            BitSet listening = nodes(IntStream.range(0, macs.length)
                    .filter(node -> slot >= downUntil[node] && macs[node].listensIn(slot)));
            BitSet sending = nodes(events.stream()
                    .filter(event -> event instanceof Call || event instanceof Visit visit && visit.transmits())
                    .mapToInt(Event::node));
            BitSet asking = nodes(events.stream().filter(Call.class::isInstance).mapToInt(Event::node));
            BitSet answering = nodes(events.stream()
                    .filter(Call.class::isInstance)
                    .mapToInt(call -> ((Call) call).parent())
                    .filter(listening::get));
            int[] offsets = IntStream.range(0, macs.length)
                    .map(node -> sending.get(node) ? macs[node].sendOffset(slot) : macs[node].listenOffset(slot))
                    .toArray();
            sending.stream()
                    .forEach(node -> assertThat(signalsAt(node, sending, offsets))
                            .as("beside sender %d in slot %d", node, slot)
                            .isZero());
            listening.stream()
                    .forEach(node -> assertThat(signalsAt(node, sending, offsets))
                            .as("at listener %d in slot %d", node, slot)
                            .isLessThan(2));
            asking.stream()
                    .forEach(node -> assertThat(signalsAt(node, answering, offsets))
                            .as("answers at %d in slot %d", node, slot)
                            .isLessThan(2));
            sending.stream().forEach(node -> checkRightToSend(node, slot));
            adverts = events.stream()
                    .filter(Visit.class::isInstance)
                    .map(Visit.class::cast)
                    .collect(Collectors.toMap(
                            Visit::node,
                            visit -> visit.messages().stream()
                                    .filter(Advert.class::isInstance)
                                    .toList()));
            events.forEach(event -> feed(event, listening, asking));
        }

        private static BitSet nodes(IntStream ids) {
            return ids.collect(BitSet::new, BitSet::set, BitSet::or);
        }

        private long signalsAt(int node, BitSet senders, int[] offsets) {
            return Arrays.stream(network.graph().neighbours(node))
                    .filter(other -> senders.get(other) && offsets[other] == offsets[node])
                    .count();
        }

        /** Expiry: a borrower has a notice from every neighbour that is younger than a lease. */
        private void checkRightToSend(int node, long slot) {
            assertThat(macs[node].nextDataSlot(slot)).isEqualTo(slot);
            if (network.frame().colourOf(slot) != network.colour(node)) {
                assertThat(Arrays.stream(network.graph().neighbours(node)))
                        .allMatch(other -> slot < heard[node][other] + lease);
            }
        }

        private void feed(Event event, BitSet listening, BitSet asking) {
            Mac mac = macs[event.node()];
            if (event instanceof Reception reception) {
                assertThat(listening.get(event.node()) || asking.get(event.node()))
                        .isTrue();
                mac.onMessage(
                        event.slot(),
                        reception.sender(),
                        network.graph().rank(event.node(), reception.sender()),
                        network.graph().rank(reception.sender(), event.node()),
                        reception.message());
                if ((reception.message() instanceof Echo echo ? echo.notice() : reception.message())
                        instanceof Notice notice) {
                    heard[event.node()][notice.node()] = Math.max(heard[event.node()][notice.node()], notice.slot());
                }
            } else if (event instanceof Consultation turn) {
                // The router has spoken first, and taken some of the frame.
                said.addAll(adverts.getOrDefault(event.node(), List.of()));
                mac.act(event.slot(), turn.load(), said);
            } else if (event instanceof Visit visit) {
                assertThat(said).isEqualTo(visit.messages());
                said.clear();
            } else if (event instanceof Answer answer) {
                mac.answer(event.slot(), answer.child(), said);
                assertThat(said).isEqualTo(answer.messages());
                said.clear();
            } else if (event instanceof Try attempt) {
                mac.onReply(event.slot(), attempt.reply());
            } else if (event instanceof Rerouting change) {
                mac.onRoute(event.slot(), change.route());
            }
        }
    }

    private static boolean waives(Network network, Visit visit) {
        return visit.messages().stream()
                .filter(Notice.class::isInstance)
                .flatMap(notice -> ((Notice) notice).claims().stream())
                .anyMatch(claim -> claim.colour() == network.colour(claim.holder()) && Double.isFinite(claim.worth()));
    }

    /** Acknowledgements put the most on the air, and each of them is on record. */
    static Network acknowledged(Setup setup) {
        Network drawn = new Network(setup, 0);
        Relaying relaying = drawn.setup().relaying();
        return Scenarios.withRetries(
                drawn, relaying.routing(), relaying.retries().orElse(2));
    }

    static Recording runWithinGuarantees(Network network) {
        Recording run = Recording.of(network, network.setup().lending());
        Replay replay = new Replay(network);
        run.events().stream()
                .collect(Collectors.groupingBy(Event::slot, TreeMap::new, Collectors.toList()))
                .forEach(replay::slot);

        assertThat(run.outcome().collisions()).isZero();
        assertThat(run.outcome().nodes())
                .allMatch(node -> node.generated() == node.delivered() + node.dropped() + node.queued());
        assertThat(run.outcome().nodes().stream().map(NodeOutcome::generated).toList())
                .isEqualTo(Scenarios.run(network, Lending.NONE).nodes().stream()
                        .map(NodeOutcome::generated)
                        .toList());
        return run;
    }

    @Property(tries = 120, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void theFiveGuaranteesHold(@ForAll long seed) {
        Network network = acknowledged(Deployment.of(seed, 40));
        Recording run = runWithinGuarantees(network);
        Statistics.label("borrowed")
                .collect(run.outcome().total(NodeOutcome::borrowedSlots) > 0)
                .coverage(share -> share.check(true).percentage(percent -> percent > 30));
        Statistics.label("waived")
                .collect(run.all(Visit.class).stream().anyMatch(visit -> waives(network, visit)))
                .coverage(share -> share.check(true).count(count -> count >= 3));
        Statistics.label("echoed")
                .collect(run.all(Reception.class).stream().anyMatch(heard -> heard.message() instanceof Echo))
                .coverage(share -> share.check(true).count(count -> count >= 5));
    }
}
