package org.slotlease.engine.protocol;

import java.util.Arrays;
import org.slotlease.engine.scenario.Frame;

/** The colours that a node may use now and until when, laid out for the question asked at every packet. */
final class BorrowedSlots {
    private int[] colours = {};
    private long[] ends = {};
    private int count;

    void clear() {
        count = 0;
    }

    void add(int colour, long end) {
        if (count == colours.length) {
            colours = Arrays.copyOf(colours, count + 1);
            ends = Arrays.copyOf(ends, count + 1);
        }
        colours[count] = colour;
        ends[count++] = end;
    }

    /** The first usable slot from {@code from}, whose colour is {@code phase}, if that comes before {@code limit}. */
    long first(long from, int phase, int frameSlots, long limit) {
        long first = limit;
        for (int i = 0; i < count; i++) {
            long slot = from + Frame.distance(phase, colours[i], frameSlots);
            first = Math.min(first, slot < ends[i] ? slot : limit);
        }
        return first;
    }
}
