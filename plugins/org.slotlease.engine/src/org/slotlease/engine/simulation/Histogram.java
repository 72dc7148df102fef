package org.slotlease.engine.simulation;

import java.util.Arrays;
import java.util.List;

/** Counts of times in slots, in bins at most 1.6 % wide, from which percentiles are read. */
public final class Histogram {
    /** Added to every value, so that the bins near zero have a width. */
    private static final double OFFSET = 0.25;

    /** A double's exponent and top six mantissa bits are the bin: 64 bins to an octave, and no logarithm. */
    private static final int SHIFT = 46;

    private static final long FIRST_BIN = Double.doubleToLongBits(OFFSET) >>> SHIFT;

    private final long[] counts;

    Histogram(long longest) {
        this(new long[binOf(longest) + 1]);
    }

    Histogram(long[] counts) {
        this.counts = counts;
    }

    private static int binOf(double slots) {
        return (int) ((Double.doubleToRawLongBits(slots + OFFSET) >>> SHIFT) - FIRST_BIN);
    }

    private static double startOf(int bin) {
        return Double.longBitsToDouble((bin + FIRST_BIN) << SHIFT) - OFFSET;
    }

    void add(double slots) {
        counts[binOf(slots)]++;
    }

    long[] counts() {
        return counts;
    }

    /** The value below which a share of all the histograms' values lies, or NaN if there are none. */
    public static double percentile(List<Histogram> parts, double share) {
        long[] all = new long
                [parts.stream().mapToInt(part -> part.counts.length).max().orElse(0)];
        for (Histogram part : parts) {
            for (int bin = 0; bin < part.counts.length; bin++) {
                all[bin] += part.counts[bin];
            }
        }
        double left = share * Arrays.stream(all).sum();
        for (int bin = 0; bin < all.length; bin++) {
            if (all[bin] > 0 && left <= all[bin]) {
                return startOf(bin) + (startOf(bin + 1) - startOf(bin)) * left / all[bin];
            }
            left -= all[bin];
        }
        return Double.NaN;
    }
}
