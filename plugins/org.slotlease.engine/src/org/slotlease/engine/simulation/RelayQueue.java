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

    /** Adds places for so many packets, and gives the first. There must be room. */
    int extend(int packets) {
        while (PLACES * (size + packets) > ring.length) {
            grow();
        }
        size += packets;
        return size - packets;
    }

    /** With the ring repeated in the new half, every packet is in its place from the same head. */
    private void grow() {
        ring = Arrays.copyOf(ring, 2 * ring.length);
        System.arraycopy(ring, 0, ring, ring.length / 2, ring.length / 2);
    }

    void set(int place, long origin, long birth, long arrival) {
        ring[indexOf(place, ORIGIN)] = origin;
        ring[indexOf(place, BIRTH)] = birth;
        ring[indexOf(place, ARRIVAL)] = arrival;
    }

    long origin(int place) {
        return ring[indexOf(place, ORIGIN)];
    }

    long birth(int place) {
        return ring[indexOf(place, BIRTH)];
    }

    long arrival(int place) {
        return ring[indexOf(place, ARRIVAL)];
    }

    /** The mask also shows the compiler that no bounds need be checked. */
    private int indexOf(int place, int fact) {
        return head + PLACES * place + fact & ring.length - 1;
    }

    void remove(int packets) {
        head = indexOf(packets, 0);
        size -= packets;
    }
}
