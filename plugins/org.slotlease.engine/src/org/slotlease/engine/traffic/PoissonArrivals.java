package org.slotlease.engine.traffic;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.slotlease.engine.mac.Touch;

/** The steady case, kept apart because nearly every packet of a study passes through it. */
final class PoissonArrivals implements Arrivals {
    private final ZigguratSampler.Exponential gaps;
    private final UniformRandomProvider random;
    private final double meanGap;
    private double time;

    PoissonArrivals(UniformRandomProvider random, double perSlot) {
        this.random = random;
        gaps = ZigguratSampler.Exponential.of(random);
        meanGap = Math.min(1 / perSlot, Double.MAX_VALUE);
    }

    @Override
    public long touch() {
        return Touch.of(gaps) + Touch.of(random);
    }

    @Override
    public double next() {
        time += meanGap * gaps.sample();
        return time;
    }

    /** The gaps are summed in a loop without calls, so that the running time stays in a register. */
    @Override
    public void fill(double[] times, int from, int to) {
        for (int packet = from; packet < to; packet++) {
            times[packet] = gaps.sample();
        }
        double latest = time;
        for (int packet = from; packet < to; packet++) {
            latest += meanGap * times[packet];
            times[packet] = latest;
        }
        time = latest;
    }
}
