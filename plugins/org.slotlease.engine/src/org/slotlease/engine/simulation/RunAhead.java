package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.mac.Foreseeable;
import org.slotlease.engine.mac.SlotPlan;
import org.slotlease.engine.network.Graph;
import org.slotlease.engine.network.Network;

/**
 * Spares a broadcasting node its visits for as long as its slots are settled. The kernel then visits it only for its
 * control messages. Its packets are sent in arrears, just before its plan or a listener's changes.
 */
final class RunAhead {
    private final Graph graph;
    private final Station[] stations;
    private final Plans plans;
    private final Ledger ledger;
    private final ClashCheck clashes;
    private final boolean inBulk;
    private final ReadAhead readAhead;

    private final Heeding heeding;

    /** In a large field a table is quicker to fill again than to fetch, so all nodes use this one. */
    private final DataSlots shared;

    /** The nodes that have heard something that may change when they next act. */
    private final NodeSet dutiful;

    /** The nodes whose MACs have changed since they last planned. */
    private final int[] stale;

    private int staleCount;

    /** For each place among those, a plan that is yet to be adopted. */
    private final SlotPlan[] fresh;

    /** Those whose packets must be sent before that. */
    private final NodeSet inArrears;

    /** Those that may have come to need their visits, or to do without. */
    private final NodeSet inDoubt;

    RunAhead(Kernel kernel, Plans plans, Heeding heeding, ReadAhead readAhead) {
        this.heeding = heeding;
        Network network = kernel.network();
        stations = kernel.stations();
        this.readAhead = readAhead;
        inArrears = new NodeSet(stations.length);
        fresh = new SlotPlan[stations.length];

        this.plans = plans;
        ledger = new Ledger(network, kernel.energy(), kernel.receptions(), kernel.progress());
        graph = network.graph();
        clashes = new ClashCheck(graph, plans);
        inBulk = kernel.receptions().areInBulk();
        stale = new int[stations.length];
        shared = new DataSlots(plans.turns());
        dutiful = new NodeSet(stations.length);
        inDoubt = new NodeSet(stations.length);
    }

    /** Its MAC may have changed its mind. */
    void consult(Station station, long from) {
        if (inBulk) {
            heeding.note(station, from);
        }
        if (((Foreseeable) station.mac).hasNewPlan()) {
            markStale(station);
        }
    }

    void markStale(Station station) {
        if (!station.planIsStale) {
            station.planIsStale = true;
            stale[staleCount++] = station.id;
        }
    }

    void markDutiful(int node) {
        dutiful.add(node);
    }

    /** Sends its packets up to just before this slot. */
    void catchUp(Station station, long until) {
        if (station.runsAhead && station.settledUntil < until) {
            if (station.plan.data() != 0 && station.buffer.firstSlotWithPacket() < until) {
                ledger.settle(station, dataSlotsOf(station), station.settledUntil, until);
            }
            station.settledUntil = until;
        }
    }

    /** Many plans end before a packet comes, so the table is filled only when it is needed. */
    private DataSlots dataSlotsOf(Station station) {
        if (readAhead.pays()) {
            shared.follow(station.colour, station.plan);
            return shared;
        }
        if (station.tableIsStale) {
            station.table = station.table == null ? new DataSlots(plans.turns()) : station.table;
            station.table.follow(station.colour, station.plan);
            station.tableIsStale = false;
        }
        return station.table;
    }

    /** Between two slots: takes up the plans that hold from the later one on. */
    void replan(long from, Appointments appointments) {
        for (int i = 0; i != dutiful.size(); i++) {
            readAhead.forDuties(dutiful.nodes(), i, dutiful.size());
            appointments.renewDuty(stations[dutiful.nodes()[i]], from);
        }
        dutiful.clear();
        if (staleCount == 0) {
            return;
        }

        int changed = 0;
        for (int i = 0; i < staleCount; i++) {
            readAhead.forPlans(stale, i, staleCount);
            Station station = stations[stale[i]];
            station.planIsStale = false;
            SlotPlan plan = ((Foreseeable) station.mac).plan(from);
            if (!plan.hasSameSlotsAs(station.plan)) {
                stale[changed] = station.id;
                fresh[changed++] = plan;
            }
            station.lastPlanned = plan.lastSlot();
            appointments.enter(station);
        }
        staleCount = 0;
        if (changed > 0) {
            adopt(changed, from, appointments);
        }
    }

    private void adopt(int count, long from, Appointments appointments) {
        for (int first = 0; first < count; first += ReadAhead.CHUNK) {
            adopt(first, Math.min(count, first + ReadAhead.CHUNK), from);
        }
        clashes.run();
        while (!inDoubt.isEmpty()) {
            Station station = stations[inDoubt.take()];
            boolean runsAhead = canRunAhead(station);
            if (runsAhead != station.runsAhead) {
                station.runsAhead = runsAhead;
                station.settledUntil = from;
                appointments.plan(station, from);
            }
        }
    }

    private void adopt(int first, int end, long from) {
        readAhead.forNeighbours(stale, first, end, plans, clashes);
        for (int i = first; i < end; i++) {
            findAffected(stations[stale[i]], fresh[i]);
        }
        readAhead.forPackets(inArrears);
        while (!inArrears.isEmpty()) {
            catchUp(stations[inArrears.take()], from);
        }
        for (int i = first; i < end; i++) {
            Station station = stations[stale[i]];
            station.tableIsStale |= !fresh[i].hasSameDataAs(station.plan);
            clashes.note(station.id, station.plan, fresh[i]);
            plans.put(station.id, fresh[i]);
            station.plan = fresh[i];
        }
    }

    /** Finds those whose packets must be sent before the node changes its plan. */
    private void findAffected(Station station, SlotPlan plan) {
        SlotPlan earlier = station.plan;
        if (!plan.hasSameDataAs(earlier)) {
            inArrears.add(station.id);
            inDoubt.add(station.id);
        }
        long retuned = plan.listening() ^ earlier.listening() | plan.listeningInTurns() ^ earlier.listeningInTurns();
        for (int rank = 0; retuned != 0 && rank < graph.neighbours(station.id).length; rank++) {
            int sender = graph.neighbours(station.id)[rank];
            if ((plans.set(sender, Plans.SENDING) & retuned) != 0) {
                inArrears.add(sender);
                if (!inBulk) {
                    inDoubt.add(sender);
                }
            }
        }
    }

    private boolean canRunAhead(Station station) {
        SlotPlan plan = station.plan;
        return !plan.mayAct() && (inBulk || findAudience(station));
    }

    /** Tells whether each neighbour listens in all of its data slots, or in none. */
    private boolean findAudience(Station station) {
        long outsideTurns = station.plan.data();
        long inTurns = station.plan.dataInOthersTurns();
        int[] audience = new int[graph.neighbours(station.id).length];
        int count = 0;
        for (int neighbour : graph.neighbours(station.id)) {
            long heard = plans.set(neighbour, Plans.LISTENING) & outsideTurns;
            long heardInTurns = plans.set(neighbour, Plans.LISTENING + Plans.IN_TURNS) & inTurns;
            if (heard == outsideTurns && heardInTurns == inTurns) {
                audience[count++] = neighbour;
            } else if ((heard | heardInTurns) != 0) {
                return false;
            }
        }
        station.audience = Arrays.copyOf(audience, count);
        return true;
    }
}
