package org.slotlease.engine.protocol;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import org.slotlease.engine.mac.SlotPlan;

/** The ids of the neighbours that a lender names in its offers. Each finds out in one step whether it is among them. */
public final class Invitees extends AbstractList<Integer> {
    private final int[] ids;

    /** A bit for each of the first 64 neighbours. */
    private final long lowRanks;

    /** The neighbours come in order of id. */
    public Invitees(int[] neighbours, BitSet ranks) {
        ids = ranks.stream().map(rank -> neighbours[rank]).toArray();
        lowRanks = SlotPlan.bitsOf(ranks);
    }

    boolean include(int id, int rank) {
        return rank >= 0 && rank < Long.SIZE ? (lowRanks >> rank & 1) != 0 : Arrays.binarySearch(ids, id) >= 0;
    }

    @Override
    public Integer get(int place) {
        return ids[place];
    }

    @Override
    public int size() {
        return ids.length;
    }
}
