package org.slotlease.engine.protocol;

import java.util.Arrays;
import org.slotlease.engine.mac.Safeguard;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Slots;

/** What a node has heard of its neighbours' sleep. A neighbour's rank is its place among them, by id. */
final class Neighbourhood {
    private final Knowledge self;
    private final long[] wakeTimes;
    private final boolean consentEndsOnWaking;

    Neighbourhood(Knowledge self) {
        this.self = self;
        wakeTimes = new long[self.neighbours().length];
        consentEndsOnWaking = self.safeguards().contains(Safeguard.SLEEPERS);
    }

    int size() {
        return wakeTimes.length;
    }

    /** Negative for any other node. */
    int rankOf(int id) {
        return Arrays.binarySearch(self.neighbours(), id);
    }

    int idOf(int rank) {
        return self.neighbours()[rank];
    }

    int colourOf(int id) {
        return self.neighbourColours()[rankOf(id)];
    }

    void sleepsUntil(int rank, long wakeTime) {
        wakeTimes[rank] = wakeTime;
    }

    /** For a neighbour, by its id. */
    long wakeTimeOf(int id) {
        return wakeTimes[rankOf(id)];
    }

    /** The last wake time that this neighbour was heard to announce. */
    long wakeTime(int rank) {
        return wakeTimes[rank];
    }

    /** Among the neighbours of these ranks. */
    long firstWakeTime(int[] ranks) {
        long first = Frame.NEVER;
        for (int i = 0; i != ranks.length; i++) {
            first = Slots.earlier(first, wakeTimes[ranks[i]]);
        }
        return first;
    }

    /** Until when the neighbour's silence counts as consent. */
    long silentUntil(int rank) {
        return consentEndsOnWaking || wakeTimes[rank] == 0 ? wakeTimes[rank] : Frame.NEVER;
    }
}
