package org.slotlease.study.metrics;

import java.util.Arrays;
import java.util.List;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.scenario.TrafficClass;

/**
 * Replications that all lack a rare crash or burst agree with each other, and are all wrong. The data cannot show that,
 * but the settings can.
 */
final class RareSpells {
    /** The relative error of a count is one over its root. */
    private static final double ENOUGH = 1 / (RatioEstimator.MOST_RELATIVE_ERROR * RatioEstimator.MOST_RELATIVE_ERROR);

    private RareSpells() {}

    /** How many replications it takes to expect enough crashes and bursts from each class that has them. */
    static double replicationsToSee(Setup setup) {
        List<TrafficClass> classes = setup.classes();
        long[] members = setup.topology().classSizes(classes.size());
        double most = 0;
        for (int index = 0; index < members.length; index++) {
            double seconds = members[index] * (setup.duration() - setup.warmup());
            double[] expected = {
                seconds * classes.get(index).faults().crashRate(),
                classes.get(index).traffic().process() instanceof Traffic.Bursts bursts
                        ? (seconds + members[index] * bursts.on()) / (bursts.on() + bursts.off())
                        : 0
            };
            most = Arrays.stream(expected)
                    .filter(spells -> spells > 0)
                    .map(spells -> ENOUGH / spells)
                    .reduce(most, Math::max);
        }
        return most;
    }
}
