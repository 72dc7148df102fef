package org.slotlease.engine.scenario;

/**
 * The minimum and maximum of slot numbers without a branch. Java 17 may compile those of {@link Math} to one, and in
 * the hot loops it goes either way at random.
 */
public final class Slots {
    private Slots() {}

    public static long earlier(long first, long second) {
        long lead = first - second;
        return second + (lead & lead >> Long.SIZE - 1);
    }

    public static long later(long first, long second) {
        long lead = first - second;
        return first - (lead & lead >> Long.SIZE - 1);
    }
}
