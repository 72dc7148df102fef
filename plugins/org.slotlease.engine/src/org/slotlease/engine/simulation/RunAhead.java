package org.slotlease.engine.simulation;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Interference;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Setup;

/**
 * Plain broadcast, node by node. Where no slot can change hands and nothing can collide or be lost, a node depends on
 * nobody, so its whole run needs no agenda and no medium. The results are those of the slot-by-slot path, bit for bit.
 */
final class RunAhead {
    /** About so many of a node's packets pass between two reports of progress. */
    private static final double PACKETS_PER_STRIDE = 1 << 16;

    private final Network network;
    private final Station[] stations;
    private final Energy energy;
    private final Receptions receptions;
    private final int packetsPerSlot;

    /** By the packets in a slot, as far as a ledger needs it. */
    private final double[] airTimes = new double[Ledger.LARGEST_BUFFER + 1];

    RunAhead(Network network, Station[] stations, Energy energy, Receptions receptions) {
        this.network = network;
        this.stations = stations;
        this.energy = energy;
        this.receptions = receptions;
        packetsPerSlot = network.setup().schedule().packetsPerSlot();
        Arrays.setAll(airTimes, packets -> packets == 0 ? 0 : energy.broadcastTime(packets));
    }

    static boolean suits(Network network, Lending lending) {
        Setup setup = network.setup();
        return lending.isPlain()
                && network.hasOneSlotEach()
                && !network.routes().exist()
                && !network.changes()
                && !setup.hasFaults()
                && setup.linkLoss().equals(LinkLoss.NONE)
                && setup.interference().equals(Interference.NEIGHBOURS)
                && isFreeOfClashes(network);
    }

    /** Pinned colours may clash. If none does, no two nodes that share a slot share a listener. */
    private static boolean isFreeOfClashes(Network network) {
        int[] seenAround = new int[network.frame().slots()];
        Arrays.fill(seenAround, -1);
        for (int node = 0; node < network.size(); node++) {
            seenAround[network.colour(node)] = node;
            for (int neighbour : network.graph().neighbours(node)) {
                if (seenAround[network.colour(neighbour)] == node) {
                    return false;
                }
                seenAround[network.colour(neighbour)] = node;
            }
        }
        return true;
    }

    /**
     * Runs every node from one slot until just before another, and reports each stride by the slot that it stands for.
     */
    void run(long from, long until, DoubleConsumer reached) {
        Frame frame = network.frame();
        for (Station station : stations) {
            long stride = Math.max(frame.slots(), frame.wholeSlotsIn(PACKETS_PER_STRIDE / network.rate(station.id)));
            for (long start = from; start < until; start += stride) {
                long end = Math.min(until, start + stride);
                run(station, start, end);
                reached.accept(from + ((double) station.id * (until - from) + (end - from)) / stations.length);
            }
        }
    }

    private void run(Station station, long from, long until) {
        Frame frame = network.frame();
        int colour = network.colour(station.id);
        SensingBuffer buffer = station.buffer;
        boolean flushes = buffer.capacity() <= Math.min(packetsPerSlot, Ledger.LARGEST_BUFFER);
        long now = frame.nextSlot(colour, Math.max(from, buffer.firstSlotWithPacket()));
        for (; now < until; now = frame.nextSlot(colour, Math.max(now + 1, buffer.firstSlotWithPacket()))) {
            station.sense(now);
            int packets = Math.min(buffer.queued(), packetsPerSlot);
            buffer.send(packets, now);
            station.dataSlots++;
            receptions.add(now, station.id, energy.broadcastTime(packets), packets);
            if (flushes) {
                Ledger ledger = new Ledger(station, frame, colour, airTimes, receptions);
                ledger.settle(frame.nextSlot(colour, until) - frame.slots());
                return;
            }
        }
    }
}
