package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.protocol.Node;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.simulation.NodeOutcome.Fact;
import org.slotlease.engine.traffic.Arrivals;

/**
 * A node as the simulation sees it: its sensing buffer, its protocol, and when it next needs attention. All that a
 * packet touches is in this one object, to keep it in few cache lines. Times are in slots.
 */
final class Station {
    final int id;
    final int colour;
    final NodeOutcome outcome = new NodeOutcome();
    final Histogram waits;
    Node protocol;

    /** Neither crashed nor gone. */
    boolean up;

    /** The next slot in which it transmits or acts, unless a message comes first. */
    long turn;

    long controlSlot;

    /** The protocol wants to act once {@link #packets} reaches this. */
    long packetsDue;

    /** The next slot in which its radio comes on, or a fault strikes. */
    long switchSlot = Frame.NEVER;

    /** Sensed or accepted so far. */
    long packets;

    double lastArrival;
    long overflowed;
    long sent;
    double totalWait;
    long dataSlots;
    long borrowedSlots;

    private final Arrivals arrivals;
    private final int capacity;
    private double nextArrival;
    private double[] sensed;
    private int head;
    private int queued;

    Station(Network network, int id, Node protocol, Histogram waits) {
        this.id = id;
        this.protocol = protocol;
        this.waits = waits;
        colour = network.colour(id);
        capacity = network.buffer(id);
        sensed = new double[Math.min(Integer.highestOneBit(capacity) * 2, 8)];
        arrivals = Arrivals.of(network, id);
        nextArrival = arrivals.next();
    }

    /** Draws what arrived before this slot. Nothing leaves the buffer between turns, so it can wait until one. */
    void sense(long now, Observer observer) {
        while (nextArrival < now) {
            if (queued == capacity) {
                overflowed++;
                observer.dropped(nextArrival, id, DropCause.OVERFLOW, 1);
            } else {
                if (queued == sensed.length) {
                    grow();
                }
                sensed[(head + queued++) & (sensed.length - 1)] = nextArrival;
            }
            packets++;
            lastArrival = Math.max(lastArrival, nextArrival);
            nextArrival = arrivals.next();
        }
    }

    private void grow() {
        double[] larger = new double[2 * sensed.length];
        Arrays.setAll(larger, place -> sensed[(head + place) & (sensed.length - 1)]);
        sensed = larger;
        head = 0;
    }

    int queued() {
        return queued;
    }

    /** When the oldest packet in the buffer was sensed. */
    double oldest() {
        return sensed[head];
    }

    double take() {
        double time = sensed[head];
        head = (head + 1) & (sensed.length - 1);
        queued--;
        return time;
    }

    /** The first slot in which the buffer is not empty. */
    long firstSlotWithPacket() {
        return queued > 0 ? 0 : Math.min((long) nextArrival, Frame.NEVER) + 1;
    }

    void countSent(double wait) {
        sent++;
        totalWait += wait;
        waits.add(wait);
    }

    void finish(double slotSeconds) {
        outcome.add(Fact.GENERATED, packets - outcome.accepted());
        outcome.drop(DropCause.OVERFLOW, overflowed);
        outcome.add(Fact.QUEUED, queued);
        outcome.add(Fact.SENT, sent);
        outcome.add(Fact.TOTAL_WAIT, totalWait * slotSeconds);
        outcome.add(Fact.DATA_SLOTS, dataSlots);
        outcome.add(Fact.BORROWED_SLOTS, borrowedSlots);
        outcome.add(Fact.LEASES, protocol.leasesWon());
    }
}
