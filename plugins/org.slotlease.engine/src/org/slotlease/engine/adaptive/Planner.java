package org.slotlease.engine.adaptive;

import org.slotlease.engine.mac.Load;
import org.slotlease.engine.mac.Reply;

/**
 * Decides which colours a node wants to send in. Whatever it asks for, {@link Roles} keeps the air free of collisions.
 */
public interface Planner {
    /** Called in the node's slots. It may claim colours, and drop those that it sends in. */
    void plan(long now, Load load, Roles roles, Market market);

    /** The node has other neighbours or another colour now. */
    default void onReseated(Terms changed) {}

    default void onReply(long now, Reply reply) {}

    /** The packets a frame that the node means to send. */
    default double demand() {
        return 0;
    }

    /** Whether it would take more slots if it could. */
    default boolean isShort() {
        return false;
    }
}
