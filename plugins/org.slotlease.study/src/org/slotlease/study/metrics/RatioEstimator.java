package org.slotlease.study.metrics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.correlation.StorelessCovariance;

/**
 * Estimates (a / b) / (c / d) from the totals of four numbers over the replications, in constant memory. A plain
 * ratio has c = d = 1, and a mean b = 1 too. The interval is Student's t on the delta method's variance, so it keeps
 * the pairing within each replication.
 */
final class RatioEstimator {
    private static final int TERMS = 4;
    private static final Map<Integer, Double> QUANTILES = new ConcurrentHashMap<>();

    private final StorelessCovariance covariance = new StorelessCovariance(TERMS);
    private final double[] totals = new double[TERMS];
    private int count;
    private int informative;

    void add(double a, double b, double c, double d) {
        double[] terms = {a, b, c, d};
        covariance.increment(terms);
        for (int i = 0; i < TERMS; i++) {
            totals[i] += terms[i];
        }
        count++;
        informative += b > 0 && c > 0 ? 1 : 0;
    }

    /** The interval is cut off at zero, below which none of these ratios can lie. */
    Estimate estimate() {
        if (totals[1] == 0 || totals[2] == 0 || totals[3] == 0) {
            return new Estimate(Double.NaN, Double.NaN, Double.NaN, count);
        }
        double scale = totals[3] / totals[2];
        double ratio = totals[0] / totals[1] * scale;
        if (informative < 2) {
            return new Estimate(ratio, Double.NaN, Double.NaN, count);
        }
        double[] gradient = {scale / totals[1], -ratio / totals[1], -ratio / totals[2], ratio / totals[3]};
        double variance = 0;
        for (int i = 0; i < TERMS; i++) {
            for (int j = 0; j < TERMS; j++) {
                variance += gradient[i] * gradient[j] * covariance.getCovariance(i, j) * count;
            }
        }
        double arm = QUANTILES.computeIfAbsent(
                        count - 1, freedom -> new TDistribution(freedom).inverseCumulativeProbability(0.975))
                * Math.sqrt(Math.max(0, variance));
        return new Estimate(ratio, Math.max(0, ratio - arm), ratio + arm, count);
    }
}
