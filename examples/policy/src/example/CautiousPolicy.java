package example;

import org.slotlease.policy.LeasePolicy;

/** Learns a lease length as TCP learns a window: a little longer after each clean lease, half after an overflow. */
public final class CautiousPolicy implements LeasePolicy {
    private static final int FIRST_FRAMES = 10;

    private double seconds;
    private long overflowed;

    @Override
    public String name() {
        return "cautious";
    }

    /** The scenario's parameter is the step, in seconds. */
    @Override
    public double leaseSeconds(Situation node) {
        seconds = node.overflowed() > overflowed ? seconds / 2 : seconds + node.parameter();
        overflowed = node.overflowed();
        return Math.max(seconds, FIRST_FRAMES * node.frameSeconds());
    }

    /** The node that has lost most goes first. */
    @Override
    public double priority(Situation node) {
        return node.overflowed();
    }
}
