package org.slotlease.study.results;

import org.slotlease.study.metrics.Estimate;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.plan.Expectation;

/** An expectation judged at one sweep point. */
public record Verdict(Expectation expectation, int point, Estimate estimate) {
    public boolean passed() {
        return expectation.comparison().holds(estimate.mean(), expectation.bound());
    }

    public String measured() {
        return estimate.isDefined() ? Metrics.dimension(expectation.metric()).format(estimate.mean(), 4) : "undefined";
    }
}
