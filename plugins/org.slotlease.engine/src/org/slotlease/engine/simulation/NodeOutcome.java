package org.slotlease.engine.simulation;

import java.util.Arrays;

/**
 * What one node did in a run, in seconds and joules. Its own packets add up, wherever they ended: generated =
 * delivered + dropped + queued.
 */
public final class NodeOutcome {
    enum Fact {
        GENERATED,
        SENT,
        DELIVERED,
        QUEUED,
        ACCEPTED,
        TURNED_AWAY,
        TOTAL_WAIT,
        TOTAL_LATENCY,
        SLEEP,
        LEASES,
        BORROWED_SLOTS,
        DATA_SLOTS,
        TRANSMIT_SLOTS,
        RECEIVE_SLOTS,
        CONTROL_MESSAGES,
        CONTROL_BYTES,
        ENERGY
    }

    private static final int FIRST_DROP = Fact.values().length;

    static final int SIZE = FIRST_DROP + DropCause.values().length;

    /** The facts and then the drops. Counts stay far below 2^53, so doubles hold them exactly. */
    final double[] values = new double[SIZE];

    void add(Fact fact, double amount) {
        values[fact.ordinal()] += amount;
    }

    void drop(DropCause cause, long packets) {
        values[FIRST_DROP + cause.ordinal()] += packets;
    }

    private double get(Fact fact) {
        return values[fact.ordinal()];
    }

    public long generated() {
        return (long) get(Fact.GENERATED);
    }

    /** Packets, its own and forwarded ones, that it got across one hop. */
    public long sent() {
        return (long) get(Fact.SENT);
    }

    /** Its own packets that reached a gateway or, without gateways, were broadcast. */
    public long delivered() {
        return (long) get(Fact.DELIVERED);
    }

    public long dropped(DropCause cause) {
        return (long) values[FIRST_DROP + cause.ordinal()];
    }

    public long dropped() {
        return (long) Arrays.stream(values, FIRST_DROP, SIZE).sum();
    }

    public long queued() {
        return (long) get(Fact.QUEUED);
    }

    /** Other nodes' packets that it took in. */
    public long accepted() {
        return (long) get(Fact.ACCEPTED);
    }

    /** Other nodes' packets that found its forwarding buffer full. */
    public long turnedAway() {
        return (long) get(Fact.TURNED_AWAY);
    }

    /** Summed over the packets that it sent. */
    public double totalWait() {
        return get(Fact.TOTAL_WAIT);
    }

    /** Summed over its delivered packets. */
    public double totalLatency() {
        return get(Fact.TOTAL_LATENCY);
    }

    /** The share of the run spent asleep. */
    public double sleep() {
        return get(Fact.SLEEP);
    }

    public long leases() {
        return (long) get(Fact.LEASES);
    }

    /** Borrowed slots in which it sent packets. */
    public long borrowedSlots() {
        return (long) get(Fact.BORROWED_SLOTS);
    }

    /** Slots, own and borrowed, in which it sent packets. */
    public long dataSlots() {
        return (long) get(Fact.DATA_SLOTS);
    }

    public long transmitSlots() {
        return (long) get(Fact.TRANSMIT_SLOTS);
    }

    public long receiveSlots() {
        return (long) get(Fact.RECEIVE_SLOTS);
    }

    public long controlMessages() {
        return (long) get(Fact.CONTROL_MESSAGES);
    }

    public long controlBytes() {
        return (long) get(Fact.CONTROL_BYTES);
    }

    public double energy() {
        return get(Fact.ENERGY);
    }
}
