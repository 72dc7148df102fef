package org.slotlease.engine.scenario;

/**
 * The length of a slot, stated directly or through the frame.
 *
 * @param minimumSlots the frame is padded to this many slots
 */
public record Schedule(Stated stated, double seconds, int minimumSlots, int packetsPerSlot) {
    /** As {@code packetsPerSlot}: a slot carries all that the node holds. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /** What the time is the length of. */
    public enum Stated {
        SLOT,
        FRAME
    }

    public int frameSlots(int colours) {
        return Math.max(colours, minimumSlots);
    }

    public double slotSeconds(int frameSlots) {
        return stated == Stated.SLOT ? seconds : seconds / frameSlots;
    }
}
