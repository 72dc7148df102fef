package org.slotlease.engine.mac;

/**
 * What a message is about, or what a node heeds, as the bits of an int. A message that shares none with a node changes
 * nothing there, so the kernel may leave it out. Several topics share a bit, which does no harm.
 */
public final class Topics {
    /** Every node that is awake heeds this one. */
    public static final int GENERAL = 1 << Integer.SIZE - 1;

    public static final int BORROWING = 1 << Integer.SIZE - 2;

    private Topics() {}

    /** From a bit for each colour, modulo 64. */
    public static int ofColours(long colours) {
        return (int) (colours | colours >>> Integer.SIZE);
    }
}
