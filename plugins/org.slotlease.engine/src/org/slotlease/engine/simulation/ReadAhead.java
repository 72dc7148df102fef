package org.slotlease.engine.simulation;

import org.slotlease.engine.mac.Foreseeable;
import org.slotlease.engine.mac.Prefetch;
import org.slotlease.engine.network.Graph;

/**
 * Brings the nodes of a large field into the processor's cache just before their turn, so that the waits for the memory
 * overlap. It changes no result. Most methods are called at each place of a list, and read a chunk of it at the chunk's
 * first place.
 */
final class ReadAhead {
    static final int CHUNK = 32;

    /** Fewer nodes stay in the cache anyway. */
    static final int LEAST_NODES = 2000;

    private final boolean pays;
    private final Station[] stations;
    private final Graph graph;
    private final Agenda agenda;
    private final Listeners listeners;
    private final Receptions receptions;
    private final Heeding heeding;

    private final Prefetch prefetch;
    private final int[] hearers;

    /** Keeps what was read. */
    @SuppressWarnings("unused")
    private long sum;

    /** The heeding and the MACs are null unless nodes run ahead. */
    ReadAhead(Kernel kernel, Agenda agenda, Listeners listeners, Heeding heeding, Foreseeable[] macs) {
        this.heeding = heeding;
        stations = kernel.stations();
        graph = kernel.network().graph();
        this.agenda = agenda;
        this.listeners = listeners;
        receptions = kernel.receptions();
        pays = heeding != null && stations.length >= LEAST_NODES;
        hearers = new int[graph.maxDegree()];
        prefetch = pays ? macs[0].prefetch(macs) : Prefetch.NONE;
    }

    boolean pays() {
        return pays;
    }

    private boolean isDue(int place) {
        return pays && place % CHUNK == 0;
    }

    void forStations(int[] nodes, int place, int count) {
        if (isDue(place)) {
            stations(nodes, place, Math.min(count, place + CHUNK));
        }
    }

    void forVisits(int[] nodes, int place, int count, long now) {
        if (isDue(place)) {
            int end = Math.min(count, place + CHUNK);
            packets(nodes, place, end);
            prefetch.forActs(nodes, place, end, now);
        }
    }

    void forDuties(int[] nodes, int place, int count) {
        if (isDue(place)) {
            int end = Math.min(count, place + CHUNK);
            stations(nodes, place, end);
            long read = 0;
            for (int i = place; i < end; i++) {
                read += agenda.touch(nodes[i]);
            }
            sum += read;
        }
    }

    void forPlans(int[] nodes, int place, int count) {
        if (isDue(place)) {
            int end = Math.min(count, place + CHUNK);
            stations(nodes, place, end);
            prefetch.forPlans(nodes, place, end);
            long read = 0;
            for (int i = place; i < end; i++) {
                read += stations[nodes[i]].plan.data() + stations[nodes[i]].plan.until() + agenda.touch(nodes[i]);
            }
            sum += read;
        }
    }

    /** For a whole range. */
    void forNeighbours(int[] nodes, int from, int to, Plans plans, ClashCheck clashes) {
        if (!pays) {
            return;
        }
        long read = 0;
        for (int i = from; i < to; i++) {
            read += lastOf(graph.neighbours(nodes[i]));
        }
        for (int i = from; i < to; i++) {
            for (int near : graph.neighbours(nodes[i])) {
                read += plans.set(near, Plans.SENDING) + clashes.touch(near);
            }
        }
        sum += read;
    }

    void forPackets(NodeSet nodes) {
        if (pays) {
            packets(nodes.nodes(), 0, nodes.size());
        }
    }

    void forMessages(Transmission[] onAir, int place, int count) {
        if (!isDue(place) || prefetch == Prefetch.NONE) {
            return;
        }
        int end = Math.min(count, place + CHUNK);
        long read = 0;
        for (int frame = place; frame < end; frame++) {
            read += onAir[frame].sender.touch() + onAir[frame].messages.size();
        }
        for (int frame = place; frame < end; frame++) {
            int sender = onAir[frame].sender.id;
            read += lastOf(graph.neighbours(sender)) + lastOf(listeners.ranksOf(sender));
        }
        for (int frame = place; frame < end; frame++) {
            for (int near : graph.neighbours(onAir[frame].sender.id)) {
                read += heeding.touch(near);
            }
        }
        for (int frame = place; frame < end; frame++) {
            expect(onAir[frame]);
        }
        prefetch.forExpected();
        sum += read;
    }

    private void expect(Transmission frame) {
        int[] neighbours = graph.neighbours(frame.sender.id);
        for (int place = 0; place != frame.messages.size(); place++) {
            int count = heeding.list(neighbours, frame.messages.topics(place), hearers);
            for (int i = 0; i != count; i++) {
                hearers[i] = neighbours[hearers[i]];
            }
            prefetch.expect(hearers, count, frame.messages.get(place));
        }
    }

    private void packets(int[] nodes, int from, int to) {
        stations(nodes, from, to);
        long read = 0;
        for (int i = from; i < to; i++) {
            read += stations[nodes[i]].touchParts() + (long) receptions.sent(nodes[i], Receptions.Sum.SLOTS);
        }
        for (int i = from; i < to; i++) {
            read += stations[nodes[i]].buffer.touch();
        }
        for (int i = from; i < to; i++) {
            read += stations[nodes[i]].buffer.touchArrivals();
        }
        sum += read;
    }

    private void stations(int[] nodes, int from, int to) {
        long read = 0;
        for (int i = from; i < to; i++) {
            read += stations[nodes[i]].touch();
        }
        sum += read;
    }

    private static int lastOf(int[] values) {
        return values.length == 0 ? 0 : values[values.length - 1];
    }
}
