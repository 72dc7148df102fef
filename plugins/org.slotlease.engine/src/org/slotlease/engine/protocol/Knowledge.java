package org.slotlease.engine.protocol;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.slotlease.engine.mac.Safeguard;
import org.slotlease.engine.scenario.Frame;

/**
 * All that a node knows at the start. The rest it learns from its own traffic and from messages.
 *
 * @param neighbours their ids, in ascending order
 * @param neighbourColours in the same order
 * @param eligible the neighbours that have no other owner of this node's colour within two hops
 * @param barred the colours that it must not borrow, whoever offers them
 * @param relay whether neighbours send their packets through it
 * @param routesAdapt whether nodes choose their parents as they go
 * @param parents if they do not, the ranks of the neighbours that it may send packets to
 * @param longestGrant in slots: after a crash, this is how long a forgotten lock may still be relied on
 */
public record Knowledge(
        int id,
        int colour,
        Frame frame,
        boolean borrows,
        int[] neighbours,
        int[] neighbourColours,

        List<Integer> eligible,
        BitSet barred,
        boolean relay,
        boolean routesAdapt,
        int[] parents,

        long longestGrant,
        Set<Safeguard> safeguards) {}
