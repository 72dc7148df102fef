package org.slotlease.engine.traffic;

import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.network.RandomStreams.Purpose;
import org.slotlease.engine.scenario.Traffic;

/** Poisson arrivals at a changing rate, during bursts. Plain Poisson traffic is one endless burst. */
final class BurstArrivals implements Arrivals {
    private final ZigguratSampler.Exponential gaps;
    private final ZigguratSampler.Exponential spells;
    private final RateCurve curve;
    private final long horizon;
    private double meanOn;
    private double meanOff;
    private double time;
    private double burstEnd = Double.POSITIVE_INFINITY;

    BurstArrivals(Network network, int node, RateCurve curve) {
        this.curve = curve;
        horizon = network.horizon();
        gaps = ZigguratSampler.Exponential.of(network.streams().of(node, Purpose.ARRIVALS));
        spells = ZigguratSampler.Exponential.of(network.streams().of(node, Purpose.BURSTS));
        if (network.trafficClass(node).traffic().process() instanceof Traffic.Bursts bursts) {
            meanOn = bursts.on() / network.frame().slotSeconds();
            meanOff = bursts.off() / network.frame().slotSeconds();
            // The run starts in the steady state, so that a short one is not biased.
            boolean startsOn = network.draw(node, Purpose.FIRST_BURST) < meanOn / (meanOn + meanOff);
            time = startsOn ? 0 : meanOff * spells.sample();
            burstEnd = time + meanOn * spells.sample();
        }
    }

    @Override
    public double next() {
        while (time < horizon) {
            double arrival = curve.after(time, gaps.sample());
            if (arrival <= burstEnd) {
                time = arrival;
                return time;
            }
            time = burstEnd + meanOff * spells.sample();
            burstEnd = time + meanOn * spells.sample();
        }
        return Double.POSITIVE_INFINITY;
    }
}
