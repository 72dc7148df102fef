package org.slotlease.engine.simulation;

import org.slotlease.engine.protocol.Node;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.simulation.NodeOutcome.Fact;

/** A node as the simulation sees it: its buffer, its protocol, and when it next needs attention. Times are in slots. */
final class Station {
    final int id;
    final int colour;
    final SensingBuffer buffer;
    final NodeOutcome outcome = new NodeOutcome();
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

    long lastAccepted;
    long dataSlots;
    long borrowedSlots;

    Station(int id, int colour, SensingBuffer buffer, Node protocol) {
        this.id = id;
        this.colour = colour;
        this.buffer = buffer;
        this.protocol = protocol;
    }

    void sense(long now) {
        packets += buffer.sense(now);
    }

    double lastArrival() {
        return buffer.lastArrival() > lastAccepted ? buffer.lastArrival() : lastAccepted;
    }

    void finish(long horizon, double slotSeconds) {
        sense(horizon);
        buffer.countSent();
        outcome.add(Fact.GENERATED, packets - outcome.accepted());
        outcome.drop(DropCause.OVERFLOW, buffer.overflowed());
        outcome.add(Fact.QUEUED, buffer.queued());
        outcome.add(Fact.SENT, buffer.sent());
        outcome.add(Fact.TOTAL_WAIT, buffer.totalWait() * slotSeconds);
        outcome.add(Fact.DATA_SLOTS, dataSlots);
        outcome.add(Fact.BORROWED_SLOTS, borrowedSlots);
        outcome.add(Fact.LEASES, protocol.leasesWon());
    }
}
