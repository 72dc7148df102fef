package org.slotlease.engine.simulation;

import java.util.Random;
import org.slotlease.policy.LeasePolicy;

/** A policy that answers anything at all. A negative parameter makes it throw. */
public final class WildPolicy implements LeasePolicy {
    static final String NAME = "wild";

    private static final double[] ANSWERS = {
        Double.NaN, Double.NEGATIVE_INFINITY, -1, 0, 1e-9, 0.03, 0.1, 0.3, 1, Double.POSITIVE_INFINITY
    };

    private Random random;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public double leaseSeconds(Situation node) {
        if (node.parameter() < 0) {
            throw new IllegalStateException("as asked");
        }
        random = random == null ? new Random(Double.doubleToLongBits(node.parameter() + node.rate())) : random;
        return ANSWERS[random.nextInt(ANSWERS.length)];
    }

    @Override
    public double priority(Situation node) {
        return leaseSeconds(node);
    }
}
