package org.slotlease.engine.protocol;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.slotlease.engine.scenario.Frame;

/**
 * All that a node knows at the start. The rest it learns from its own traffic and from messages.
 *
 * @param neighbours their ids, in ascending order
 * @param neighbourColours in the same order
 * @param coloursNearby those owned within two hops, its own included
 * @param eligible the neighbours that have no other owner of this node's colour within two hops
 * @param relay whether neighbours send their packets through it
 * @param packetsPerSlot how many of its packets one slot can save
 * @param longestGrant in slots: after a crash, this is how long a forgotten lock may still be relied on
 */
public record Knowledge(
        int id,
        int colour,
        Frame frame,
        boolean borrows,
        int[] neighbours,
        int[] neighbourColours,
        BitSet coloursNearby,
        List<Integer> eligible,
        boolean relay,
        int packetsPerSlot,
        long longestGrant,
        Set<Safeguard> safeguards) {}
