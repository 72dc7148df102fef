package org.slotlease.study.metrics;

import java.util.EnumMap;
import java.util.Map;
import org.slotlease.study.settings.Dimension;

/** Every measure of one group, gathered over the replications. */
final class GroupSummary {
    private final Map<Measure, RatioEstimator> estimators = new EnumMap<>(Measure.class);

    void add(GroupTotals main, GroupTotals plain, boolean leasing) {
        for (Measure measure : Measure.values()) {
            if (main.nodes > 0 && (leasing || !measure.isCut())) {
                double[] terms = terms(measure, main, plain);
                estimators
                        .computeIfAbsent(measure, absent -> new RatioEstimator())
                        .add(terms[0], terms[1], terms[2], terms[3]);
            }
        }
    }

    private static double[] terms(Measure measure, GroupTotals main, GroupTotals plain) {
        return switch (measure) {
            case LOSS -> ratio(main.dropped, main.generated);
            case PLAIN_LOSS -> ratio(plain.dropped, plain.generated);
            case LOSS_CUT -> ratio(main.dropped, plain.dropped);
            case WAIT -> ratio(main.wait, main.sent);
            case PLAIN_WAIT -> ratio(plain.wait, plain.sent);
            case WAIT_CUT -> new double[] {main.wait, main.sent, plain.wait, plain.sent};
            case ENERGY -> ratio(main.energy, main.nodes);
            case PLAIN_ENERGY -> ratio(plain.energy, plain.nodes);
            case ENERGY_CUT -> ratio(main.energy, plain.energy);
            case SLEEP -> ratio(main.sleep, main.nodes);
            case SLEEP_MAX -> ratio(main.sleepMax, 1);
            case BORROWING -> ratio(main.borrowing, main.nodes);
            case LEASES -> ratio(main.leases, 1);
            case CONTROL_MESSAGES -> ratio(main.controlMessages, 1);
            case CONTROL_BYTES -> ratio(main.controlBytes, 1);
        };
    }

    private static double[] ratio(double above, double below) {
        return new double[] {above, below, 1, 1};
    }

    Estimate estimate(Measure measure) {
        Estimate ratio =
                estimators.containsKey(measure) ? estimators.get(measure).estimate() : Estimate.UNDEFINED;
        if (measure.isCut()) {
            return new Estimate(1 - ratio.mean(), 1 - ratio.high(), 1 - ratio.low(), ratio.replications());
        }
        double ceiling = measure.dimension() == Dimension.RATIO ? 1 : Double.POSITIVE_INFINITY;
        return new Estimate(ratio.mean(), ratio.low(), Math.min(ratio.high(), ceiling), ratio.replications());
    }
}
