package org.slotlease.engine.simulation;

import java.util.stream.IntStream;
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

    /** Every slot in turn, with no appointments for packets: see {@link Scan}. */
    SCAN,

    /** One node after the other: see {@link PlainRun}. */
    NODE_BY_NODE;

    /** With fewer packets for each node and frame, a scan would mostly find nothing. */
    private static final double LEAST_LOAD = 0.1;

    static Pace quickestFor(Network network, Lending lending) {
        Setup setup = network.setup();
        boolean onlySlotsMatter = network.hasOneSlotEach()
                && !network.changes()
                && !setup.hasFaults()
                && setup.linkLoss().equals(LinkLoss.NONE)
                && setup.interference().equals(Interference.NEIGHBOURS);
        if (!onlySlotsMatter) {
            return SLOT_BY_SLOT;
        }
        if (network.routes().exist()) {
            return suitsScan(network, lending) ? SCAN : SLOT_BY_SLOT;
        }
        if (lending.isPlain()) {
            return PlainRun.isFreeOfClashes(network) ? NODE_BY_NODE : SLOT_BY_SLOT;
        }
        return network.frame().slots() <= SlotPlan.MOST_COLOURS ? AHEAD : SLOT_BY_SLOT;
    }

    private static boolean suitsScan(Network network, Lending lending) {
        double hops =
                IntStream.range(0, network.size()).mapToDouble(network::load).sum()
                        * network.frame().seconds();
        return lending.policy().sleepsThroughLeases()
                && lending.handshake() == Lending.HandshakeKind.LOCKED
                && network.frame().slots() <= SlotPlan.MOST_COLOURS
                && network.setup().relaying().retries().isEmpty()
                && !network.routesAdapt()
                && hops >= LEAST_LOAD * Math.max(network.size(), network.frame().slots())
                && PlainRun.isFreeOfClashes(network);
    }
}
