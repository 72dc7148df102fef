package org.slotlease.engine.simulation;

import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.network.RandomStreams.Purpose;
import org.slotlease.engine.scenario.Frame;

/**
 * Poisson sensing into finite buffers, with times in slots. Arrivals are drawn only when a node is about to send. It
 * sends its whole buffer, so a count and a sum of waits stand for the packets.
 */
final class Buffers {
    private final ZigguratSampler.Exponential[] gaps;
    private final double[] meanGap;
    private final double[] nextArrival;
    private final double[] lastArrival;
    private final int[] capacity;
    private final int[] queued;
    private final double[] queuedWait;
    private final Tallies tallies;

    private final Observer observer;

    Buffers(Network network, Tallies tallies, Observer observer) {
        this.observer = observer;
        this.tallies = tallies;
        int size = network.size();
        gaps = new ZigguratSampler.Exponential[size];
        meanGap = new double[size];
        nextArrival = new double[size];
        lastArrival = new double[size];
        capacity = new int[size];
        queued = new int[size];
        queuedWait = new double[size];
        for (int node = 0; node < size; node++) {
            gaps[node] = ZigguratSampler.Exponential.of(network.streams().of(node, Purpose.ARRIVALS));
            meanGap[node] = Math.min(1 / (network.rate(node) * network.frame().slotSeconds()), Double.MAX_VALUE);
            nextArrival[node] = meanGap[node] * gaps[node].sample();
            capacity[node] = network.buffer(node);
        }
    }

    /** The first slot that starts after the node's next packet has arrived. */
    long slotAfterNextArrival(int node) {
        return Math.min((long) nextArrival[node], Frame.NEVER) + 1;
    }

    /** Fills the node's empty buffer with what arrived before this slot, and gives the packets that it now holds. */
    int fill(int node, long now) {
        ZigguratSampler.Exponential gap = gaps[node];
        double mean = meanGap[node];
        int room = capacity[node];
        double arrival = nextArrival[node];
        double last = 0;
        double wait = 0;
        long sensed = 0;
        while (arrival < now) {
            if (sensed++ < room) {
                wait += now - arrival;
            } else {
                observer.dropped(arrival, node, DropCause.OVERFLOW, 1);
            }
            last = arrival;
            arrival += mean * gap.sample();
        }
        int kept = (int) Math.min(sensed, room);
        nextArrival[node] = arrival;
        lastArrival[node] = last;
        queued[node] = kept;
        queuedWait[node] = wait;
        tallies.generated[node] += sensed;
        tallies.overflowed[node] += sensed - kept;
        return kept;
    }

    /** When the latest packet of the last {@link #fill} arrived, kept or not. */
    double lastArrival(int node) {
        return lastArrival[node];
    }

    void flush(int node, long now, boolean collided) {
        if (collided && queued[node] > 0) {
            observer.dropped(now, node, DropCause.COLLISION, queued[node]);
            tallies.collided[node] += queued[node];
        } else {
            tallies.sent[node] += queued[node];
            tallies.waitSlots[node] += queuedWait[node];
        }
    }
}
