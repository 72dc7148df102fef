package org.slotlease.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.protocol.Message;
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

    record Reception(long slot, int node, int sender, Message message) implements Event {}

    static Recording of(Network network, Lending lending) {
        List<Event> events = new ArrayList<>();
        Observer recorder = new Observer() {
            @Override
            public void visited(long now, int node, int packets, double lastArrival, List<Message> outbox) {
                events.add(new Visit(now, node, packets, lastArrival, List.copyOf(outbox)));
            }

            @Override
            public void received(long now, int node, int sender, Message message) {
                events.add(new Reception(now, node, sender, message));
            }
        };
        return new Recording(
                network, lending, Simulation.watch(network, lending, network.horizon(), recorder, share -> {}), events);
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
                if (message instanceof Message.LendColor offer) {
                    for (long slot = visit.slot() + 1; slot < Math.min(offer.end(), network.horizon()); slot++) {
                        asleep[visit.node()][(int) slot] = true;
                    }
                }
            }
        }
        return asleep;
    }

    /** Counts collisions from their definition, slot by slot and node by node, without the medium. */
    long collisionsByDefinition() {
        boolean[][] asleep = asleep();
        int[][] signals = new int[network.size()][(int) network.horizon()];
        for (Visit visit : transmissions()) {
            signals[visit.node()][(int) visit.slot()]++;
            for (int neighbour : network.graph().neighbours(visit.node())) {
                signals[neighbour][(int) visit.slot()]++;
            }
        }
        long collisions = 0;
        for (int node = 0; node < network.size(); node++) {
            for (int slot = 0; slot < network.horizon(); slot++) {
                collisions += signals[node][slot] > 1 && !asleep[node][slot] ? 1 : 0;
            }
        }
        return collisions;
    }
}
