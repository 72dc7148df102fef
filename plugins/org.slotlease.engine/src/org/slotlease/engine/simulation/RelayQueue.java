package org.slotlease.engine.simulation;

import java.util.Arrays;

/** The packets that a node holds for others, oldest first, in a growing ring. Times are kept as their bits. */
final class RelayQueue {
    // The places of a packet's facts. A fourth keeps the ring's length a power of two.
    private static final int ORIGIN = 0;
    private static final int BIRTH = 1;
    private static final int ARRIVAL = 2;
    private static final int PLACES = 4;

    private final int capacity;
    private long[] ring = new long[PLACES];
    private int head;
    private int size;

    RelayQueue(int capacity) {
        this.capacity = capacity;
    }

    int size() {
        return size;
    }

    int room() {
        return capacity - size;
    }

    /** There must be room. */
    void offer(int origin, double birth, double arrival) {
        if (PLACES * size == ring.length) {
            grow();
        }
        int at = head + PLACES * size++ & ring.length - 1;
        ring[at + ORIGIN] = origin;
        ring[at + BIRTH] = Double.doubleToRawLongBits(birth);
        ring[at + ARRIVAL] = Double.doubleToRawLongBits(arrival);
    }

    /** With the ring repeated in the new half, every packet is in its place from the same head. */
    private void grow() {
        ring = Arrays.copyOf(ring, 2 * ring.length);
        System.arraycopy(ring, 0, ring, ring.length / 2, ring.length / 2);
    }

    long origin() {
        return ring[head + ORIGIN];
    }

    long birth() {
        return ring[head + BIRTH];
    }

    long arrival() {
        return ring[head + ARRIVAL];
    }

    void remove(int packets) {
        head = head + PLACES * packets & ring.length - 1;
        size -= packets;
    }
}
