package org.slotlease.engine.advice;

import org.slotlease.engine.mac.Load;
import org.slotlease.engine.protocol.Advisor;
import org.slotlease.engine.scenario.Frame;

/** The paper's lender: it lends at the start, and again once it has had a new packet after waking. */
class FormulaAdvisor implements Advisor {
    private final boolean lends;
    private final long sleepSlots;
    private final double rate;
    private boolean ready;

    FormulaAdvisor(boolean lends, long sleepSlots, double rate) {
        this.lends = lends;
        this.sleepSlots = sleepSlots;
        this.rate = rate;
        ready = lends;
    }

    @Override
    public void observe(long now, Load load, long wakeTime) {
        ready |= lends && load.packets() > 0 && load.lastArrival() >= wakeTime;
    }

    @Override
    public boolean wantsToLend() {
        return ready;
    }

    @Override
    public long lend(long now) {
        ready = false;
        return sleepSlots;
    }

    @Override
    public double priority(long now) {
        return rate;
    }

    @Override
    public long packetsUntilDue() {
        return lends ? 1 : Frame.NEVER;
    }

    @Override
    public boolean isPassive() {
        return packetsUntilDue() == Frame.NEVER;
    }
}
