package org.slotlease.engine.simulation;

import org.slotlease.policy.LeasePolicy;

/** Never lends, and fails with what it sees once its node has sensed as many packets as the parameter says. */
public final class WatchingPolicy implements LeasePolicy.Observing {
    static final String NAME = "watching";

    private int news;
    private long sensed;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public double leaseSeconds(Situation node) {
        return 0;
    }

    @Override
    public void observe(Situation node) {
        news += node.sensed() > sensed ? 1 : 0;
        sensed = node.sensed();
        if (sensed >= node.parameter()) {
            throw new IllegalStateException(news + " looks at " + sensed + " packets, the last at "
                    + Math.round(node.lastArrival() * 1000) + " ms, " + node.backlog() + " waiting");
        }
    }
}
