package org.slotlease.engine.scenario;

import java.util.OptionalInt;

/**
 * The length of a slot, stated directly or through the frame.
 *
 * @param minimumSlots the frame is padded to this many slots
 * @param channels how many the radios hop over, if that is stated
 */
public record Schedule(
        Stated stated, double seconds, int minimumSlots, int packetsPerSlot, OptionalInt channels, Design design) {
    /** IEEE 802.15.4 has so many at 2.4 GHz. */
    public static final int MOST_CHANNELS = 16;

    /** As {@code packetsPerSlot}: a slot carries all that the node holds. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /** What the time is the length of. */
    public enum Stated {
        SLOT,
        FRAME
    }

    /** A colouring. */
    public Schedule(Stated stated, double seconds, int minimumSlots, int packetsPerSlot, OptionalInt channels) {
        this(stated, seconds, minimumSlots, packetsPerSlot, channels, Design.COLOURING);
    }

    /** A colouring on one channel. */
    public Schedule(Stated stated, double seconds, int minimumSlots, int packetsPerSlot) {
        this(stated, seconds, minimumSlots, packetsPerSlot, OptionalInt.empty());
    }

    /** The designs made for TSCH take all channels unless they are told otherwise. */
    public int channelCount() {
        return channels.orElse(design.contends() ? MOST_CHANNELS : 1);
    }

    public boolean isColouring() {
        return design instanceof Design.Coloured;
    }

    /** In metres, or 0 for none. */
    public double clearance() {
        return design instanceof Design.Coloured colouring ? colouring.clearance() : 0;
    }

    public Schedule with(Design other) {
        return new Schedule(stated, seconds, minimumSlots, packetsPerSlot, channels, other);
    }

    public int frameSlots(int colours) {
        return Math.max(colours, minimumSlots);
    }

    public double slotSeconds(int frameSlots) {
        return stated == Stated.SLOT ? seconds : seconds / frameSlots;
    }
}
