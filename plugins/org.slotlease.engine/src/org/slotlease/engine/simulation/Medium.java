package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.network.Graph;

/**
 * The radio channel. It knows the graph, whose radio is on and who transmits, and nothing of the protocol. A collision
 * is a slot in which an awake node has two transmitters among itself and its neighbours.
 */
final class Medium {
    private final Graph graph;
    private final Tallies tallies;
    private final Observer observer;
    private final long[] wakeTime;
    private final long[] lastSignal;
    private final long[] lastCollision;
    private long latestCollision = -1;
    private long collisions;

    Medium(Graph graph, Tallies tallies, Observer observer) {
        this.observer = observer;
        this.graph = graph;
        this.tallies = tallies;
        wakeTime = new long[graph.size()];
        lastSignal = new long[graph.size()];
        lastCollision = new long[graph.size()];
        Arrays.fill(lastSignal, -1);
        Arrays.fill(lastCollision, -1);
    }

    /** Puts one slot's transmissions on the air together. */
    void transmit(long now, int[] senders, int count) {
        for (int i = 0; i < count; i++) {
            lastSignal[senders[i]] = now;
            tallies.transmitSlots[senders[i]]++;
        }
        long[] receiveSlots = tallies.receiveSlots;
        for (int i = 0; i < count; i++) {
            for (int listener : graph.neighbours(senders[i])) {
                if (lastSignal[listener] == now) {
                    collide(now, listener);
                } else if (wakeTime[listener] <= now) {
                    lastSignal[listener] = now;
                    receiveSlots[listener]++;
                }
            }
        }
    }

    private void collide(long now, int listener) {
        if (lastCollision[listener] != now) {
            lastCollision[listener] = now;
            latestCollision = now;
            collisions++;
            observer.collided(now, listener);
        }
    }

    /** Whether a neighbour of one of this slot's senders understood it. */
    boolean hears(int listener, long now) {
        return lastSignal[listener] == now && lastCollision[listener] != now;
    }

    /** Whether this slot's transmission collided at any of the sender's neighbours. */
    boolean collided(int sender, long now) {
        return latestCollision == now
                && Arrays.stream(graph.neighbours(sender)).anyMatch(listener -> lastCollision[listener] == now);
    }

    /** Turns a radio off from the next slot until the given one. */
    void sleep(int node, long until) {
        wakeTime[node] = until;
    }

    long collisions() {
        return collisions;
    }
}
