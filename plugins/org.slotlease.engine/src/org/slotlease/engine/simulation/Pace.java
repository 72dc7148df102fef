package org.slotlease.engine.simulation;

import org.slotlease.engine.mac.SlotPlan;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Interference;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Setup;

/** How the kernel gets through a run. All ways give the same results. */
enum Pace {
    /** Every transmission in order of time, through the medium. It is the reference, and suits every run. */
    SLOT_BY_SLOT,

    /** Only control messages in order of time: see {@link RunAhead}. */
    AHEAD,

    /** One node after the other: see {@link PlainRun}. */
    NODE_BY_NODE;

    static Pace quickestFor(Network network, Lending lending) {
        Setup setup = network.setup();
        boolean onlySlotsMatter = network.hasOneSlotEach()
                && !network.routes().exist()
                && !network.changes()
                && !setup.hasFaults()
                && setup.linkLoss().equals(LinkLoss.NONE)
                && setup.interference().equals(Interference.NEIGHBOURS);
        if (!onlySlotsMatter) {
            return SLOT_BY_SLOT;
        }
        if (lending.isPlain()) {
            return PlainRun.isFreeOfClashes(network) ? NODE_BY_NODE : SLOT_BY_SLOT;
        }
        return network.frame().slots() <= SlotPlan.MOST_COLOURS ? AHEAD : SLOT_BY_SLOT;
    }
}
