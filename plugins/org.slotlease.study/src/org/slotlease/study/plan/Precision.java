package org.slotlease.study.plan;

import org.slotlease.study.metrics.Estimate;

/** The rule that adds replications until a metric's interval is tight enough. */
public record Precision(String metric, double share, int cap) {
    /** Fewer replications can agree by chance, and would stop a study at once. */
    private static final int FEWEST = 5;

    public boolean isMetBy(Estimate estimate) {
        double arm = Math.max(estimate.high() - estimate.mean(), estimate.mean() - estimate.low());
        return estimate.replications() >= Math.min(FEWEST, cap) && arm <= share * Math.abs(estimate.mean());
    }
}
