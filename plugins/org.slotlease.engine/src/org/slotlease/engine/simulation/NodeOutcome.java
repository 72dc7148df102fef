package org.slotlease.engine.simulation;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.SplitMix64;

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
        ENERGY,
        DUTY_CYCLE,
        HEARD,
        AUDIBLE,
        TRIES,
        DUPLICATES,
        REPAIRS,
        REPAIR_TIME
    }

    private static final int FIRST_DROP = Fact.values().length;

    static final int SIZE = FIRST_DROP + DropCause.values().length;

    private static final long[] NAMES = Stream.<Enum<?>>concat(
                    Arrays.stream(Fact.values()), Arrays.stream(DropCause.values()))
            .mapToLong(figure -> new SplitMix64(figure.name().hashCode()).nextLong())
            .toArray();

    /** The facts and then the drops. Counts stay far below 2^53, so doubles hold them exactly. */
    final double[] values = new double[SIZE];

    void add(Fact fact, double amount) {
        values[fact.ordinal()] += amount;
    }

    static int placeOf(DropCause cause) {
        return FIRST_DROP + cause.ordinal();
    }

    void drop(DropCause cause, long packets) {
        values[placeOf(cause)] += packets;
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
        return (long) values[placeOf(cause)];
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

    /** How often another node's packet found its forwarding buffer full. */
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

    /** With gateways: how often it put a packet on the air. */
    public long tries() {
        return (long) get(Fact.TRIES);
    }

    /** Packets that it received again because its acknowledgement was lost. */
    public long duplicates() {
        return (long) get(Fact.DUPLICATES);
    }

    /** Where nodes move or join: how often it had no colour, or shared one within two hops. */
    public long repairs() {
        return (long) get(Fact.REPAIRS);
    }

    /** Summed over those times. */
    public double repairTime() {
        return get(Fact.REPAIR_TIME);
    }

    /** The share of the run for which its radio was on. */
    public double dutyCycle() {
        return get(Fact.DUTY_CYCLE);
    }

    /** Without gateways: its neighbours' packets that it received. A lossy link counts with its mean. */
    public double heard() {
        return get(Fact.HEARD);
    }

    /** Without gateways: the packets that its neighbours put on the air. */
    public long audible() {
        return (long) get(Fact.AUDIBLE);
    }

    /**
     * Hashes each figure under its name, and none that is zero, so that a new counter changes nothing until it counts.
     */
    long mixInto(long start) {
        long sum = start;
        for (int at = 0; at < SIZE; at++) {
            sum += values[at] == 0
                    ? 0
                    : new SplitMix64(start ^ NAMES[at] ^ Double.doubleToLongBits(values[at])).nextLong();
        }
        return new SplitMix64(sum).nextLong();
    }
}
