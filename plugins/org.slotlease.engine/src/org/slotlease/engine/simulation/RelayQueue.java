package org.slotlease.engine.simulation;

import java.util.Arrays;

/** The packets that a node holds for others, oldest first, in growing rings. */
final class RelayQueue {
    private final int capacity;
    private double[] births = new double[1];
    private double[] arrivals = new double[1];
    private int[] origins = new int[1];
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
        if (size == origins.length) {
            grow();
        }
        int place = (head + size++) & (origins.length - 1);
        origins[place] = origin;
        births[place] = birth;
        arrivals[place] = arrival;
    }

    /** With the ring repeated in the new half, every packet is in its place from the same head. */
    private void grow() {
        births = Arrays.copyOf(births, 2 * size);
        arrivals = Arrays.copyOf(arrivals, 2 * size);
        origins = Arrays.copyOf(origins, 2 * size);
        System.arraycopy(births, 0, births, size, size);
        System.arraycopy(arrivals, 0, arrivals, size, size);
        System.arraycopy(origins, 0, origins, size, size);
    }

    int origin() {
        return origins[head];
    }

    double birth() {
        return births[head];
    }

    double arrival() {
        return arrivals[head];
    }

    void remove() {
        head = (head + 1) & (origins.length - 1);
        size--;
    }
}
