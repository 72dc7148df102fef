package org.slotlease.engine.protocol;

import java.util.Arrays;

/** What a node has heard of its neighbours' sleep. A neighbour's rank is its place among them, by id. */
final class Neighbourhood {
    private final int[] ids;
    private final long[] wakeTimes;

    Neighbourhood(int[] ids) {
        this.ids = ids;
        wakeTimes = new long[ids.length];
    }

    int size() {
        return ids.length;
    }

    int rankOf(int id) {
        return Arrays.binarySearch(ids, id);
    }

    void sleepsUntil(int id, long wakeTime) {
        wakeTimes[rankOf(id)] = wakeTime;
    }

    /** The last wake time that this neighbour was heard to announce. */
    long wakeTime(int rank) {
        return wakeTimes[rank];
    }
}
