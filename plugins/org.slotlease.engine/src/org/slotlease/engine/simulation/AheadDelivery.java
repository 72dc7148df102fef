package org.slotlease.engine.simulation;

import org.slotlease.engine.mac.Effect;
import org.slotlease.engine.mac.Foreseeable;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.network.Graph;

/** Where nodes run ahead: no message is lost, answered or watched, and no node comes to have another MAC. */
final class AheadDelivery implements Carrier {
    private final Graph graph;
    private final Station[] stations;
    private final Listeners listeners;
    private final Heeding heeding;
    private final Appointments appointments;

    /** By node, which spares a look at its station. */
    private final Foreseeable[] macs;

    /** Whether awake nodes hear all their neighbours. If not, their plans tell. */
    private final boolean hearsAll;

    private final int[] ranks;

    AheadDelivery(Kernel kernel, Listeners listeners, Heeding heeding, Foreseeable[] macs, Appointments appointments) {
        this.listeners = listeners;
        this.heeding = heeding;
        this.macs = macs;
        this.appointments = appointments;
        graph = kernel.network().graph();
        stations = kernel.stations();
        hearsAll = kernel.receptions().areInBulk();
        ranks = hearsAll ? new int[graph.maxDegree()] : listeners.ranks();
    }

    @Override
    public int carry(long now, Transmission transmission) {
        int sender = transmission.sender.id;
        Utterance said = transmission.messages;
        int planned = hearsAll || said.isEmpty() ? 0 : listeners.list(sender, now);
        for (int place = 0; place != said.size(); place++) {
            int count = hearsAll ? heeding.list(graph.neighbours(sender), said.topics(place), ranks) : planned;
            tell(now, sender, said.get(place), count);
        }
        return 0;
    }

    private void tell(long now, int sender, Message message, int count) {
        int[] neighbours = graph.neighbours(sender);
        int[] sendersRanks = listeners.ranksOf(sender);
        for (int i = 0; i != count; i++) {
            int rank = ranks[i];
            int node = neighbours[rank];
            Effect effect = macs[node].onMessage(now, sender, sendersRanks[rank], rank, message);
            if (effect == Effect.SLOTS) {
                listeners.doubt();
                appointments.renew(stations[node], now + 1);
            } else if (effect == Effect.DUTY) {
                appointments.ahead().markDutiful(node);
            }
        }
    }
}
