package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.scenario.Frame;

/** Appointments as a heap, earliest first and then by node. It holds no objects, since a large field has many. */
final class FarSlots {
    private static final int CHILDREN = 4;

    /** A slot and then its node, for each entry. */
    private long[] entries = new long[2 * CHILDREN];

    private int size;

    /** {@link Frame#NEVER} if there is none. */
    long firstSlot() {
        return size == 0 ? Frame.NEVER : entries[0];
    }

    void add(long slot, int node) {
        if (2 * size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * entries.length);
        }
        int place = size++;
        for (; place > 0 && precedes(slot, node, (place - 1) / CHILDREN); place = (place - 1) / CHILDREN) {
            move((place - 1) / CHILDREN, place);
        }
        entries[2 * place] = slot;
        entries[2 * place + 1] = node;
    }

    /** Removes the first, and gives its node. */
    int take() {
        int node = (int) entries[1];
        int last = --size;
        int place = 0;
        while (CHILDREN * place + 1 < size) {
            int least = CHILDREN * place + 1;
            for (int child = least + 1; child < Math.min(size, CHILDREN * place + 1 + CHILDREN); child++) {
                least = precedes(entries[2 * child], entries[2 * child + 1], least) ? child : least;
            }
            if (precedes(entries[2 * last], entries[2 * last + 1], least)) {
                break;
            }
            move(least, place);
            place = least;
        }
        move(last, place);
        return node;
    }

    private boolean precedes(long slot, long node, int place) {
        return slot < entries[2 * place] || slot == entries[2 * place] && node < entries[2 * place + 1];
    }

    private void move(int from, int to) {
        entries[2 * to] = entries[2 * from];
        entries[2 * to + 1] = entries[2 * from + 1];
    }
}
