package org.slotlease.engine.traffic;

import java.util.Arrays;
import java.util.List;
import org.slotlease.engine.scenario.Traffic;

/** One node's rate over time, in packets per slot. Questions must come in order of time. */
final class RateCurve {
    private final double[] ends;
    private final double[] rates;
    private int piece;

    RateCurve(Traffic traffic, double fraction, double slotSeconds) {
        List<Traffic.Change> changes = traffic.changes();
        ends = new double[changes.size() + 1];
        rates = new double[ends.length];
        Arrays.setAll(
                ends, at -> at < changes.size() ? changes.get(at).time() / slotSeconds : Double.POSITIVE_INFINITY);
        Arrays.setAll(
                rates, at -> (at == 0 ? traffic.rate() : changes.get(at - 1).rate()).at(fraction) * slotSeconds);
    }

    /** The time by which this many more packets are expected. */
    double after(double from, double packets) {
        double time = from;
        double left = packets;
        for (int at = pieceOf(from); at < ends.length; at++) {
            if (rates[at] > 0 && time + left / rates[at] < ends[at]) {
                return time + left / rates[at];
            }
            left -= rates[at] > 0 ? rates[at] * (ends[at] - time) : 0;
            time = ends[at];
        }
        return Double.POSITIVE_INFINITY;
    }

    private int pieceOf(double time) {
        while (piece < ends.length - 1 && time >= ends[piece]) {
            piece++;
        }
        return piece;
    }
}
