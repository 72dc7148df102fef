package org.slotlease.engine.simulation;

/**
 * A data slot, and whether it is borrowed, in one double. Its low bits are twice the slot, plus one if borrowed. So it
 * serves as a time and as a whole number without a cast, which is several times slower.
 */
final class SlotStamps {
    /** From here on, doubles lie a half apart. */
    static final double ZERO = 0x1p51;

    private static final long ZERO_BITS = Double.doubleToRawLongBits(ZERO);

    private SlotStamps() {}

    static double of(long halves) {
        return Double.longBitsToDouble(ZERO_BITS + halves);
    }

    static long halvesOf(double stamp) {
        return Double.doubleToRawLongBits(stamp) - ZERO_BITS;
    }

    static double timeOf(double stamp) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(stamp) & ~1L) - ZERO;
    }
}
