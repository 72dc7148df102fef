package org.slotlease.engine.theory;

import org.hipparchus.special.Gamma;

/** A Poisson number N of packets meeting a buffer. */
public final class Poisson {
    private Poisson() {}

    /** P(N > buffer). */
    public static double overflowChance(double mean, int buffer) {
        return mean == 0 ? 0 : Gamma.regularizedGammaP(buffer + 1.0, mean);
    }

    /** E[max(N - buffer, 0)], for a buffer of at least 1. */
    public static double expectedOverflow(double mean, int buffer) {
        return Math.max(0, mean * overflowChance(mean, buffer - 1) - buffer * overflowChance(mean, buffer));
    }
}
