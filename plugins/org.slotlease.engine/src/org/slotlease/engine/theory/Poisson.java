package org.slotlease.engine.theory;

import org.hipparchus.special.Gamma;

/** A Poisson number N of packets meeting a buffer. */
public final class Poisson {
    private Poisson() {}

    /** P(N > buffer). */
    public static double overflowChance(double mean, int buffer) {
        return mean == 0 ? 0 : Gamma.regularizedGammaP(buffer + 1.0, mean);
    }

    /** The mean at which a buffer loses this share of the packets. */
    public static double meanThatLoses(double share, int buffer) {
        double low = 0;
        double high = buffer / (1 - share);
        for (int step = 0; step < 50; step++) {
            double mean = (low + high) / 2;
            if (expectedOverflow(mean, buffer) > share * mean) {
                high = mean;
            } else {
                low = mean;
            }
        }
        return low;
    }

    /** E[max(N - buffer, 0)], for a buffer of at least 1. */
    public static double expectedOverflow(double mean, int buffer) {
        return Math.max(0, mean * overflowChance(mean, buffer - 1) - buffer * overflowChance(mean, buffer));
    }
}
