package org.slotlease.engine.mac;

/**
 * Reads that only bring an object into the processor's cache. In a large field nearly every read has to wait for the
 * memory, but many can wait at once if none depends on another. The result of a touch means nothing. It must be kept,
 * or the compiler would drop the read.
 */
public final class Touch {
    private Touch() {}

    /** Reads a reference, and not what it refers to. */
    public static int of(Object[] parts, int place) {
        return parts[place] == parts ? 1 : 0;
    }

    public static int of(Object part) {
        return part.getClass() == Touch.class ? 1 : 0;
    }
}
