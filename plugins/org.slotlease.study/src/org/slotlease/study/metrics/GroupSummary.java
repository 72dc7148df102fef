package org.slotlease.study.metrics;

import java.util.EnumMap;
import java.util.Map;

/** Every measure of one group, gathered over the replications. */
final class GroupSummary {
    private final Map<Measure, RatioEstimator> estimators = new EnumMap<>(Measure.class);

    void add(GroupRun main, GroupRun plain, boolean leasing) {
        for (Measure measure : Measure.values()) {
            Quotient value = measure.of(measure.isOfTwin() ? plain : main);
            Quotient reference = measure.isCut() ? measure.of(plain) : Quotient.ONE;
            if (!Double.isNaN(value.above()) && (leasing || !measure.isCut())) {
                estimators
                        .computeIfAbsent(measure, absent -> new RatioEstimator())
                        .add(value.above(), value.below(), reference.above(), reference.below());
            }
        }
    }

    Estimate estimate(Measure measure) {
        Estimate ratio =
                estimators.containsKey(measure) ? estimators.get(measure).estimate() : Estimate.UNDEFINED;
        if (measure.isCut()) {
            return new Estimate(1 - ratio.mean(), 1 - ratio.high(), 1 - ratio.low(), ratio.replications());
        }
        double ceiling = Math.max(ratio.mean(), measure.ceiling());
        return new Estimate(ratio.mean(), ratio.low(), Math.min(ratio.high(), ceiling), ratio.replications());
    }
}
