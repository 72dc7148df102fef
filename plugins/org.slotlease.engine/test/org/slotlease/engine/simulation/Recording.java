package org.slotlease.engine.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.slotlease.engine.mac.Load;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.mac.Reply;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.protocol.LeaseMessage;
import org.slotlease.engine.scenario.Lending;

/** A run with all that happened in it, in order. */
record Recording(Network network, Lending lending, Outcome outcome, List<Event> events) {
    sealed interface Event {
        long slot();

        int node();
    }

    record Visit(long slot, int node, int packets, double lastArrival, List<Message> messages) implements Event {
        boolean transmits() {
            return packets > 0 || !messages.isEmpty();
        }
    }

    record Consultation(long slot, int node, Load load) implements Event {}

    record Call(long slot, int node, int parent, int packets) implements Event {}

    record Outage(long slot, int node, long until) implements Event {}

    record Reception(long slot, int node, int sender, Message message) implements Event {}

    record Try(long slot, int node, int parent, Reply reply) implements Event {}

    record Answer(long slot, int node, int child, List<Message> messages) implements Event {}

    record Rerouting(long slot, int node, Route route) implements Event {}

    static Recording of(Network network, Lending lending) {
        List<Event> events = new ArrayList<>();
        Observer recorder = new Observer() {
            @Override
            public void visited(long now, int node, int packets, double lastArrival, List<Message> outbox) {
                events.add(new Visit(now, node, packets, lastArrival, List.copyOf(outbox)));
            }

            @Override
            public void consulted(long now, int node, Load load) {
                events.add(new Consultation(now, node, load));
            }

            @Override
            public void called(long now, int node, int parent, int packets) {
                events.add(new Call(now, node, parent, packets));
            }

            @Override
            public void replied(long now, int node, int parent, Reply reply) {
                events.add(new Try(now, node, parent, reply));
            }

            @Override
            public void answered(long now, int node, int child, List<Message> messages) {
                events.add(new Answer(now, node, child, List.copyOf(messages)));
            }

            @Override
            public void rerouted(long now, int node, Route route) {
                events.add(new Rerouting(now, node, route));
            }

            @Override
            public void down(int node, long from, long until) {
                events.add(new Outage(from, node, until));
            }

            @Override
            public void received(long now, int node, int sender, Message message) {
                events.add(new Reception(now, node, sender, message));
            }
        };
        return new Recording(
                network, lending, Simulation.watch(network, lending, network.horizon(), recorder, share -> {}), events);
    }

    <T extends Event> List<T> all(Class<T> type) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** For each node and slot, whether its radio was off: asleep, crashed or gone. */
    boolean[][] off() {
        boolean[][] off = asleep();
        for (Outage outage : all(Outage.class)) {
            Arrays.fill(
                    off[outage.node()], (int) outage.slot(), (int) Math.min(outage.until(), network.horizon()), true);
        }
        return off;
    }

    /** For each node and slot, whether it was on the air, if only to call a parent. */
    boolean[][] onAir() {
        boolean[][] onAir = new boolean[network.size()][(int) network.horizon()];
        Stream.concat(transmissions().stream(), all(Call.class).stream())
                .forEach(event -> onAir[event.node()][(int) event.slot()] = true);
        return onAir;
    }

    /** For each node and slot, how many of itself and its neighbours were on the air. */
    int[][] signals() {
        boolean[][] onAir = onAir();
        int[][] signals = new int[network.size()][(int) network.horizon()];
        for (int node = 0; node < network.size(); node++) {
            for (int slot = 0; slot < network.horizon(); slot++) {
                if (onAir[node][slot]) {
                    signals[node][slot]++;
                    for (int neighbour : network.graph().neighbours(node)) {
                        signals[neighbour][slot]++;
                    }
                }
            }
        }
        return signals;
    }

    List<Visit> transmissions() {
        return events.stream()
                .filter(event -> event instanceof Visit visit && visit.transmits())
                .map(Visit.class::cast)
                .toList();
    }

    /** For each node and slot, whether it slept, going by the offers that it sent. */
    boolean[][] asleep() {
        boolean[][] asleep = new boolean[network.size()][(int) network.horizon()];
        for (Visit visit : transmissions()) {
            for (Message message : visit.messages()) {
                if (message instanceof LeaseMessage.LendColor offer) {
                    for (long slot = visit.slot() + 1; slot < Math.min(offer.end(), network.horizon()); slot++) {
                        asleep[visit.node()][(int) slot] = true;
                    }
                }
            }
        }
        return asleep;
    }

    /** The packets that reached a node while it was on and had no other signal, each by its link's chance. */
    double heardByDefinition(int node, boolean[] off, int[] signals) {
        double packets = transmissions().stream()
                .filter(visit -> network.graph().rank(node, visit.node()) >= 0)
                .filter(visit -> !off[(int) visit.slot()] && signals[(int) visit.slot()] == 1)
                .mapToInt(Visit::packets)
                .sum();
        return network.routes().exist()
                ? 0
                : packets * (1 - network.setup().linkLoss().loss());
    }

    /** Counts collisions from their definition, slot by slot and node by node, without the medium. */
    long collisionsByDefinition() {
        boolean[][] off = off();
        int[][] signals = signals();
        long collisions = 0;
        for (int node = 0; node < network.size(); node++) {
            for (int slot = 0; slot < network.horizon(); slot++) {
                collisions += signals[node][slot] > 1 && !off[node][slot] ? 1 : 0;
            }
        }
        return collisions;
    }
}
