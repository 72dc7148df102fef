package org.slotlease.ui.launch;

import java.util.Optional;
import java.util.function.LongSupplier;
import org.slotlease.study.settings.Dimension;

/** Guesses the time left from the pace so far. */
public final class TimeLeft {
    private static final double SETTLING_SECONDS = 2;

    private final LongSupplier nanoseconds;
    private int round;
    private long since;
    private double first;
    private double last = Double.POSITIVE_INFINITY;

    public TimeLeft(LongSupplier nanoseconds) {
        this.nanoseconds = nanoseconds;
    }

    /** Empty until there is a pace. It starts again when the share does, as in each round of a search. */
    public Optional<String> at(double share) {
        if (share < last) {
            round++;
            since = nanoseconds.getAsLong();
            first = share;
        }
        last = share;
        double elapsed = (nanoseconds.getAsLong() - since) / 1e9;
        if (elapsed < SETTLING_SECONDS || share <= first) {
            return Optional.empty();
        }
        double seconds = Math.ceil(elapsed * (1 - share) / (share - first));
        return Optional.of(
                "about " + Dimension.TIME.format(seconds, 2) + " left" + (round > 1 ? " in round " + round : ""));
    }
}
