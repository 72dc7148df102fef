package org.slotlease.engine.mac;

/**
 * A MAC that can {@link Touch touch} what it is about to need. Its parts lie some references deep, and each depth is
 * asked for once those before it are in the cache. Depth 0 is the MAC itself.
 */
public interface Touchable {
    int DEEPEST = 4;

    default long touchToAct(int depth, long now) { return 0; }

    /** From depth 1 on. */
    default long touchToHear(int depth, Message message) { return 0; }
}
