package org.slotlease.engine.simulation;

import java.util.function.DoubleConsumer;

/** Reports the share of a run that is done, every few milliseconds of work. */
final class Progress {
    /** In visits to nodes and packets sent ahead. */
    private static final int WORK_PER_REPORT = 1 << 16;

    private final DoubleConsumer listener;
    private final double horizon;
    private double reached;
    private int work;

    Progress(DoubleConsumer listener, long horizon) {
        this.listener = listener;
        this.horizon = horizon;
    }

    void reach(double slot) {
        reached = slot;
    }

    void add(int amount) {
        work += amount;
        if (work >= WORK_PER_REPORT) {
            work = 0;
            listener.accept(reached / horizon);
        }
    }
}
