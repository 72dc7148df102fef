package org.slotlease.engine.mac;

/** {@link Touch Touches} what the MACs of a large field are about to need.  */
public interface Prefetch {
    Prefetch NONE = new Prefetch() {};

    default void forActs(int[] nodes, int from, int to, long now) {}

    default void forPlans(int[] nodes, int from, int to) {}

    /** Only notes that the node will hear the message. */
    default void expect(int[] nodes, int count, Message message) {}

    default void forExpected() {}
}
