package org.slotlease.engine.network;

import java.util.function.DoubleConsumer;
import org.slotlease.engine.scenario.Setup;

/**
 * Reports the share of a long set-up that is done, once in every few thousand nodes. The listener may throw to stop it.
 */
public final class Steps {
    private static final int PER_REPORT = 1 << 12;

    /** A stage takes about as long for each node as so many packets. */
    private static final double PACKETS_PER_NODE = 100;

    private final long total;
    private final DoubleConsumer listener;
    private long taken;

    public Steps(long total, DoubleConsumer listener) {
        this.total = total;
        this.listener = listener;
    }

    /**
     * Roughly the share of a run that goes into one stage of its set-up: drawing the network, or building its nodes.
     */
    public static double shareOfSetUp(Setup setup) {
        if (setup.topology().nodeCount() < PER_REPORT) {
            return 0;
        }
        double packets =
                setup.duration() * setup.sumOverNodes(nodes -> nodes.traffic().meanRate("", 0.5, setup.duration()));
        double stage = PACKETS_PER_NODE * setup.topology().nodeCount();
        return stage / (2 * stage + packets);
    }

    /** The part of a listener's whole from one share to another. */
    public static DoubleConsumer between(double from, double to, DoubleConsumer listener) {
        return share -> listener.accept(from + share * (to - from));
    }

    public void take() {
        if (++taken % PER_REPORT == 0) {
            listener.accept((double) taken / total);
        }
    }
}
