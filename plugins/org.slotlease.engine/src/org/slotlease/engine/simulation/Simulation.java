package org.slotlease.engine.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.protocol.Message;
import org.slotlease.engine.protocol.Node;
import org.slotlease.engine.scenario.Lending;

/** One run of one network. It jumps from slot to slot, and visits only the nodes that have something to send. */
public final class Simulation {
    private static final int VISITS_PER_REPORT = 1 << 16;

    private final Network network;
    private final Observer observer;
    private final long horizon;
    private final Node[] nodes;
    private final Tallies tallies;
    private final Buffers buffers;
    private final Medium medium;
    private final Agenda agenda;
    private final int[] due;
    private final int[] senders;
    private final List<List<Message>> outboxes = new ArrayList<>();

    private Simulation(Network network, Lending lending, long end, Observer observer) {
        this.network = network;
        this.observer = observer;
        horizon = Math.min(end, network.horizon());
        Briefing briefing = new Briefing(network, lending.policy());
        nodes = new Node[network.size()];
        Arrays.setAll(nodes, node -> new Node(briefing.of(node), lending.handshake()));
        tallies = new Tallies(nodes.length);
        buffers = new Buffers(network, tallies, observer);
        medium = new Medium(network.graph(), tallies, observer);
        agenda = new Agenda(nodes.length);
        due = new int[nodes.length];
        senders = new int[nodes.length];
    }

    /**
     * Runs the network under a lending rule.
     *
     * @param progress hears the share done every few milliseconds, and may throw to stop the run
     */
    public static Outcome run(Network network, Lending lending, DoubleConsumer progress) {
        return watch(network, lending, network.horizon(), Observer.NONE, progress);
    }

    /** Runs the same network again under observation, and stops before the slot {@code end}. */
    public static Outcome watch(
            Network network, Lending lending, long end, Observer observer, DoubleConsumer progress) {
        return new Simulation(network, lending, end, observer).run(progress);
    }

    private Outcome run(DoubleConsumer progress) {
        for (int node = 0; node < nodes.length; node++) {
            plan(node, 0);
        }
        int visits = 0;
        for (long now = agenda.advance(); now < horizon; now = agenda.advance()) {
            visits += runSlot(now);
            if (visits >= VISITS_PER_REPORT) {
                visits = 0;
                progress.accept((double) now / horizon);
            }
        }
        for (int node = 0; node < nodes.length; node++) {
            tallies.queued[node] = buffers.fill(node, horizon);
            tallies.leases[node] = nodes[node].leasesWon();
        }
        return Outcome.of(network, horizon, tallies, medium.collisions());
    }

    /** Every sender decides before anyone hears, so the order of the nodes within a slot has no effect. */
    private int runSlot(long now) {
        int colour = (int) (now % network.frame().slots());
        int dueCount = agenda.takeDue(due);
        int senderCount = 0;
        for (int i = 0; i < dueCount; i++) {
            if (senderCount == outboxes.size()) {
                outboxes.add(new ArrayList<>());
            }
            if (prepare(now, due[i], network.colour(due[i]) == colour, outboxes.get(senderCount))) {
                senders[senderCount++] = due[i];
            }
        }
        medium.transmit(now, senders, senderCount);
        for (int i = 0; i < senderCount; i++) {
            buffers.flush(senders[i], now, medium.collided(senders[i], now));
            if (!outboxes.get(i).isEmpty()) {
                deliver(now, senders[i], outboxes.get(i));
            }
        }
        for (int i = 0; i < dueCount; i++) {
            plan(due[i], now + 1);
        }
        return dueCount;
    }

    /** Gathers the node's packets and messages, and tells whether there are any. */
    private boolean prepare(long now, int node, boolean ownSlot, List<Message> outbox) {
        int packets = buffers.fill(node, now);
        if (packets > 0) {
            nodes[node].onSensed(buffers.lastArrival(node));
        }
        if (ownSlot) {
            nodes[node].onOwnSlot(now, outbox);
        } else {
            tallies.borrowedSlots[node]++;
        }
        observer.visited(now, node, packets, buffers.lastArrival(node), outbox);
        return packets > 0 || !outbox.isEmpty();
    }

    private void deliver(long now, int sender, List<Message> outbox) {
        int[] neighbours = network.graph().neighbours(sender);
        for (int rank = 0; rank < neighbours.length; rank++) {
            int listener = neighbours[rank];
            if (medium.hears(listener, now)) {
                for (Message message : outbox) {
                    observer.received(now, listener, sender, message);
                    nodes[listener].onMessage(now, sender, rank, message);
                }
                plan(listener, now + 1);
            }
        }
        for (Message message : outbox) {
            tallies.controlMessages[sender]++;
            tallies.controlBytes[sender] += message.bytes();
        }
        outbox.clear();
        long wakeTime = nodes[sender].wakeTime();
        if (wakeTime > now) {
            medium.sleep(sender, wakeTime);
            observer.asleep(sender, now + 1, wakeTime);
            tallies.sleepSlots[sender] += Math.min(wakeTime, horizon) - now - 1;
        }
    }

    private void plan(int node, long from) {
        long data = nodes[node].nextDataSlot(Math.max(from, buffers.slotAfterNextArrival(node)));
        agenda.set(node, Math.min(data, nodes[node].nextControlSlot(from)));
    }
}
