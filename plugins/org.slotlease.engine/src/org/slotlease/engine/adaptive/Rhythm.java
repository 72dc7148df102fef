package org.slotlease.engine.adaptive;

import java.util.Arrays;

/**
 * Learns at what period bursts begin, among strays that keep to none. Every prediction is scored, whether or not the
 * node acts on it, and only a rhythm with a good score is trusted. Times are in slots.
 */
final class Rhythm {
    private static final int REMEMBERED = 8;
    private static final long NO_START = Long.MIN_VALUE / 2;
    /** A start is on time within this part of a period. */
    private static final int TOLERANCE = 8;
    /** A hit adds one and a miss takes two, so trust lasts only while two predictions in three come true. */
    private static final int MISS = 2;

    private static final int MOST_SCORE = 4;
    private static final int MISSES_TO_FORGET = 2;

    private final long blur;
    /** The latest first. */
    private final long[] starts = new long[REMEMBERED];

    private long period;
    private long due;
    private long spread;
    private int score;
    private int misses;

    /** A start may be seen up to {@code blur} slots from when it was. */
    Rhythm(long blur) {
        this.blur = blur;
        Arrays.fill(starts, NO_START);
    }

    /** Tells whether the burst that has begun belongs to the rhythm. */
    boolean onStart(long start) {
        System.arraycopy(starts, 0, starts, 1, REMEMBERED - 1);
        starts[0] = start;
        long error = start - due;
        if (period == 0 || Math.abs(error) > tolerance(period)) {
            return search();
        }
        period += error / 4;
        due += error / 2 + period;
        spread += (Math.abs(error) - spread) / 4;
        score = Math.min(MOST_SCORE, score + 1);
        misses = 0;
        return true;
    }

    /** Takes the shortest period that leads back over earlier starts. It needs one more to oust a longer one. */
    private boolean search() {
        int gaps = period == 0 ? 2 : 3;
        for (int earlier = 1; earlier < REMEMBERED && starts[earlier] != NO_START; earlier++) {
            long gap = starts[0] - starts[earlier];
            if (period > 0 && gap >= period - tolerance(period)) {
                return false;
            }
            long first = starts[earlier];
            for (int found = 1; found < gaps && first != NO_START; found++) {
                first = startNear(first - gap, tolerance(gap));
            }
            // In a shorter period, any start would be on time.
            if (first != NO_START && gap > 4 * blur) {
                period = (starts[0] - first) / gaps;
                due = starts[0] + period;
                spread = Math.abs(gap - period);
                misses = 0;
                return true;
            }
        }
        return false;
    }

    private long startNear(long time, long tolerance) {
        for (long start : starts) {
            if (Math.abs(start - time) <= tolerance) {
                return start;
            }
        }
        return NO_START;
    }

    private long tolerance(long gap) {
        return Math.max(blur, gap / TOLERANCE);
    }

    /** No burst has begun before this time that has not been told. */
    void onSilenceUntil(long time) {
        if (period > 0 && time > due + tolerance(period)) {
            score = Math.max(-MOST_SCORE, score - MISS);
            due += period;
            period = ++misses < MISSES_TO_FORGET ? period : 0;
        }
    }

    /** Whether a trusted start may come within {@code lead} slots, or is only a little late. */
    boolean expectsStart(long now, long lead) {
        long margin = blur + 2 * spread;
        return isTrusted() && now >= due - margin - lead && now <= due + margin + lead;
    }

    boolean isTrusted() {
        return period > 0 && score >= 0;
    }
}
