package org.slotlease.engine.traffic;

import java.util.Iterator;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.network.RandomStreams.Purpose;
import org.slotlease.engine.scenario.Faults;
import org.slotlease.engine.scenario.Traffic;

/** The times, in slots, at which one node senses packets. They never depend on what the protocol does. */
public interface Arrivals {
    /** The next time, or infinity. Its sign bit is never set, so times can be compared by their bits. */
    double next();

    /** Puts the next times into a range of the array. */
    default void fill(double[] times, int from, int to) {
        for (int packet = from; packet < to; packet++) {
            times[packet] = next();
        }
    }

    /** See {@link org.slotlease.engine.mac.Touch}. */
    default long touch() {
        return 0;
    }

    static Arrivals of(Network network, int node) {
        Arrivals arrivals = ofProcess(network, node);
        if (network.trafficClass(node).faults().equals(Faults.NONE)) {
            return arrivals;
        }
        Outages outages = new Outages(network, node);
        return () -> {
            double time = arrivals.next();
            while (time < network.horizon() && time < outages.leavesAt() && outages.covers(time)) {
                time = arrivals.next();
            }
            return time < outages.leavesAt() ? time : Double.POSITIVE_INFINITY;
        };
    }

    private static Arrivals ofProcess(Network network, int node) {
        Traffic traffic = network.trafficClass(node).traffic();
        double slot = network.frame().slotSeconds();
        if (traffic.isSteadyPoisson()) {
            return new PoissonArrivals(network.streams().of(node, Purpose.ARRIVALS), network.rate(node) * slot);
        }
        if (traffic.process() instanceof Traffic.Recorded recorded) {
            Iterator<Double> times = recorded.of(network.name(node)).iterator();
            // The maximum turns -0.0 into 0.
            return () -> times.hasNext() ? Math.max(0, times.next() / slot) : Double.POSITIVE_INFINITY;
        }
        RateCurve curve = new RateCurve(traffic, network.draw(node, Purpose.RATE), slot);
        if (traffic.process() instanceof Traffic.Periodic periodic) {
            return new PeriodicArrivals(network.streams().of(node, Purpose.ARRIVALS), curve, periodic.jitter() / slot);
        }
        return new BurstArrivals(network, node, curve);
    }
}
