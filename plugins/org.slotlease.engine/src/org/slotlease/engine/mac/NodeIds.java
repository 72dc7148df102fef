package org.slotlease.engine.mac;

import java.util.AbstractList;

/** A fixed list of node ids in which one is found in a step. A binary search would mispredict most of its branches. */
public final class NodeIds extends AbstractList<Integer> {
    private static final int SCRAMBLE = 0x9E3779B9;

    private final int[] ids;

    /** A hash table of each id's rank plus one. At least three quarters of it are empty. */
    private final int[] table;

    private final int shift;

    /** The array is shared, and must not be changed. */
    public NodeIds(int[] ids) {
        this.ids = ids;
        shift = Integer.numberOfLeadingZeros(4 * Math.max(1, ids.length) - 1);
        table = new int[1 << Integer.SIZE - shift];
        for (int rank = 0; rank < ids.length; rank++) {
            table[placeOf(ids[rank])] = rank + 1;
        }
    }

    /** Its place in the list, or -1. */
    public int rankOf(int id) {
        return table[placeOf(id)] - 1;
    }

    private int placeOf(int id) {
        int place = id * SCRAMBLE >>> shift;
        while (table[place] != 0 && ids[table[place] - 1] != id) {
            place = place + 1 & table.length - 1;
        }
        return place;
    }

    @Override
    public boolean contains(Object id) {
        return id instanceof Integer number && rankOf(number) >= 0;
    }

    @Override
    public Integer get(int rank) {
        return ids[rank];
    }

    @Override
    public int size() {
        return ids.length;
    }
}
