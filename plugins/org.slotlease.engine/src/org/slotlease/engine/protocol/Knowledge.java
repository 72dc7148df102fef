package org.slotlease.engine.protocol;

import java.util.List;
import org.slotlease.engine.scenario.Frame;

/**
 * All that a node knows at the start. The rest it learns from messages.
 *
 * @param rate its own packets per second, which is its priority as a borrower
 * @param sleepSlots the length of its leases, or 0 if it does not lend
 * @param neighbours their ids, in ascending order
 * @param eligible the neighbours that have no other owner of this node's colour within two hops
 */
public record Knowledge(
        int id,
        int colour,
        Frame frame,
        double rate,
        long sleepSlots,
        boolean borrows,
        int[] neighbours,
        List<Integer> eligible) {}
