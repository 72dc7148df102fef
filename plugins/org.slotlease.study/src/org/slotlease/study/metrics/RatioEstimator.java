package org.slotlease.study.metrics;

import java.util.Set;

/**
 * Estimates (a / b) / (c / d) from the totals of four numbers over the replications, in constant memory. A plain
 * ratio has c = d = 1, and a mean b = 1 too. The interval rests on each replication's influence on the ratio (the delta
 * method), so it keeps the pairing within each replication.
 */
final class RatioEstimator {
    /** A standard error above this share of the value means that a few replications or events make up the total. */
    static final double MOST_RELATIVE_ERROR = 0.3;

    /** Fewer replications say next to nothing about a tail. */
    private static final int FEWEST = 5;

    /** The number of events that are all missed in 2.5 % of studies. */
    private static final double MISSABLE = -StrictMath.log(0.025);

    private static final double ROUNDING = 1e-12;

    private final PowerSums sums = new PowerSums(4);
    private double totalA;
    private double totalB;
    private double totalC;
    private double totalD;
    private double firstAbove;
    private double firstBelow;
    private int count;
    private int informative;

    void add(double a, double b, double c, double d) {
        if (count == 0) {
            firstAbove = b == 0 ? 0 : a / b;
            firstBelow = d == 0 ? 0 : c / d;
        }
        // Taking out the first ratios keeps the powers small, or one packet in millions would drown in rounding.
        sums.add(a - firstAbove * b, b, c - firstBelow * d, d);
        totalA += a;
        totalB += b;
        totalC += c;
        totalD += d;
        count++;
        informative += b > 0 && c > 0 ? 1 : 0;
    }

    /** The interval is cut off where the scale cannot go. */
    Estimate estimate(Numerator scale) {
        if (totalB == 0 || totalC == 0 || totalD == 0) {
            return withoutInterval(Double.NaN);
        }
        double ratio = totalA / totalB * (totalD / totalC);
        if (informative < 2) {
            return withoutInterval(ratio);
        }
        double room = scale == Numerator.SHARE ? 1 - ratio : Double.POSITIVE_INFINITY;
        if (ratio == 0 || room < ROUNDING) {
            return unseen(ratio, scale);
        }
        Spread spread = spread(ratio);
        double high = spread.above() < room ? ratio + spread.above() : 1;
        return new Estimate(ratio, Math.max(0, ratio - spread.below()), high, count)
                .doubtedIf(
                        informative < FEWEST || spread.error() > MOST_RELATIVE_ERROR * Math.min(ratio, room),
                        Doubt.FEW);
    }

    /** For a and c that count events. If a has none, the bound is that of their split between a and c. */
    Estimate estimateOfCounts() {
        Estimate estimate = estimate(Numerator.AMOUNT);
        return estimate.mean() == 0 && informative >= 2
                ? bounded(0, 0, StrictMath.expm1(MISSABLE / totalC) * totalD / totalB)
                : estimate;
    }

    private Spread spread(double ratio) {
        double ofAbove = totalD / totalC / totalB;
        double ofBelow = -ratio / totalC;
        double[] weights = {
            ofAbove, ofAbove * (firstAbove - totalA / totalB), ofBelow, ofBelow * (firstBelow - totalC / totalD)
        };
        return Spread.of(count, sums.squares(weights), sums.cubes(weights));
    }

    /** The exact binomial and Poisson bounds, which take the events to be independent. */
    private Estimate unseen(double ratio, Numerator scale) {
        double share = -StrictMath.expm1(-MISSABLE / totalB);
        return switch (scale) {
            case SHARE -> ratio == 0 ? bounded(0, 0, share) : bounded(ratio, 1 - share, Math.max(1, ratio));
            case COUNT -> bounded(0, 0, MISSABLE / totalB);
            case AMOUNT -> withoutInterval(0);
        };
    }

    private Estimate bounded(double ratio, double low, double high) {
        return new Estimate(ratio, low, high, count, Set.of(Doubt.UNSEEN));
    }

    private Estimate withoutInterval(double ratio) {
        return new Estimate(ratio, Double.NaN, Double.NaN, count);
    }
}
