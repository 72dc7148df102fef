package org.slotlease.engine.traffic;

import org.apache.commons.rng.UniformRandomProvider;

/** Evenly spaced packets from a random phase. Jitter delays each on its own, so it does not add up. */
final class PeriodicArrivals implements Arrivals {
    private final UniformRandomProvider random;
    private final RateCurve curve;
    private final double jitter;
    private double due;
    private double latest;

    PeriodicArrivals(UniformRandomProvider random, RateCurve curve, double jitter) {
        this.random = random;
        this.curve = curve;
        this.jitter = jitter;
        due = curve.after(0, random.nextDouble());
    }

    @Override
    public double next() {
        latest = Math.max(latest, due + jitter * random.nextDouble());
        due = curve.after(due, 1);
        return latest;
    }
}
