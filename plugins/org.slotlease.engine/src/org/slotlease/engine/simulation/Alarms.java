package org.slotlease.engine.simulation;

import java.util.Arrays;

/**
 * For a {@link Scan}: the sleepers, by the slot in which they wake. No alarm is moved and no slot is skipped,
 * so a wheel of linked lists will do where others need an {@link Agenda}.
 */
final class Alarms {
    private static final int WHEEL_SLOTS = 1024;
    private static final int NOBODY = -1;

    private final int[] firsts = new int[WHEEL_SLOTS];
    private final int[] nexts;
    private final long[] slots;

    Alarms(int nodes) {
        Arrays.fill(firsts, NOBODY);
        nexts = new int[nodes];
        slots = new long[nodes];
    }

    /** The node must have no alarm yet. */
    void set(int node, long slot) {
        slots[node] = slot;
        nexts[node] = firsts[placeOf(slot)];
        firsts[placeOf(slot)] = node;
    }

    boolean mayRing(long now) {
        return firsts[placeOf(now)] != NOBODY;
    }

    /** Removes the nodes that wake in this slot, lists them, and counts them. */
    int takeDue(long now, int[] nodes) {
        int count = 0;
        int node = firsts[placeOf(now)];
        firsts[placeOf(now)] = NOBODY;
        while (node != NOBODY) {
            int next = nexts[node];
            if (slots[node] == now) {
                nodes[count++] = node;
            } else {
                set(node, slots[node]);
            }
            node = next;
        }
        return count;
    }

    private static int placeOf(long slot) {
        return (int) slot & WHEEL_SLOTS - 1;
    }
}
