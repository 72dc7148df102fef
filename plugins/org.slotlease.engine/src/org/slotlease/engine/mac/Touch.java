package org.slotlease.engine.mac;

/**
 * Reads that only bring an object into the processor's cache. In a large field nearly every read has to wait for the
 * memory, but many can wait at once if none depends on another. The result of a touch means nothing. It must be kept,
 * or the compiler would drop the read.
 */
public final class Touch {
    private Touch() {}

    public static int of(Object part) {
        return part.getClass() == Touch.class ? 1 : 0;
    }
}
