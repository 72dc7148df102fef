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
        Estimate estimate = measure.isCut() ? cut(measure) : ratio(measure);
        boolean mainQueues = !measure.isOfTwin() && queuesMatter(Measure.QUEUED);
        boolean twinQueues = (measure.isOfTwin() || measure.isCut()) && queuesMatter(Measure.PLAIN_QUEUED);
        return estimate.doubtedIf(measure.overlooksQueues() && (mainQueues || twinQueues), Doubt.QUEUED);
    }

    private boolean queuesMatter(Measure queued) {
        return ratio(queued).mean() > Metrics.NOTABLE_QUEUE;
    }

    private Estimate ratio(Measure measure) {
        return estimators.containsKey(measure) ? estimators.get(measure).estimate(measure.scale()) : Estimate.UNDEFINED;
    }

    /** If one replication has nearly all the loss of both variants, their ratio only looks steady. */
    private Estimate cut(Measure measure) {
        if (!estimators.containsKey(measure)) {
            return Estimate.UNDEFINED;
        }
        Measure base = measure.base();
        RatioEstimator estimator = estimators.get(measure);
        return (base.scale() == Numerator.AMOUNT ? estimator.estimate(Numerator.AMOUNT) : estimator.estimateOfCounts())
                .complement()
                .doubtedIf(ratio(base).has(Doubt.FEW) || ratio(base.twin()).has(Doubt.FEW), Doubt.FEW);
    }
}
