package org.slotlease.engine.protocol;

import org.slotlease.engine.mac.Load;

/** A lending policy as one node applies it. It decides how long and who first, and cannot touch the locks. */
public interface Advisor {
    /** Hears of the node's traffic in an own slot. The node has been awake since {@code wakeTime}. */
    void observe(long now, Load load, long wakeTime);

    boolean wantsToLend();

    /** Asked when the node wants to lend and may: the slots to sleep after this one, or 0 not to. */
    long lend(long now);

    /** The node's claim as a borrower. Unless a policy has its own measure, its packets per second. */
    double priority(long now);

    /** How many more packets may pass before the advisor must observe again. */
    long packetsUntilDue();

    /** Whether it never lends, and gives the same answers however often it observes. */
    default boolean isPassive() {
        return false;
    }
}
