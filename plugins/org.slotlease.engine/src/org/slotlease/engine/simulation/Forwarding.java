package org.slotlease.engine.simulation;

import java.util.Arrays;
import java.util.List;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Slots;
import org.slotlease.engine.simulation.NodeOutcome.Fact;

/** Packets travel hop by hop to a gateway. How they cross one link is left to a subclass. */
abstract class Forwarding implements Transport {
    final Medium medium;
    final LossyLinks links;
    final Fates fates;
    final Observer observer;
    final PacketQueue[] queues;
    final int packetsPerSlot;

    /** A fixed router can be asked for a parent at any time. Another may choose anew when it is. */
    private final boolean asksRouterAtOnce;

    Forwarding(Network network, Station[] stations, Medium medium, LossyLinks links, Fates fates, Observer observer) {
        packetsPerSlot = network.setup().schedule().packetsPerSlot();
        this.medium = medium;
        this.links = links;
        this.fates = fates;
        this.observer = observer;
        asksRouterAtOnce = !network.routersLearn();
        queues = new PacketQueue[stations.length];
        Arrays.setAll(queues, node -> stations[node].queue = new PacketQueue(stations[node], network, fates.arrived));
    }

    /** Fills in a transmission whose parent is set, for a node that would send so many packets. */
    abstract void open(Transmission transmission, int packets, long now);

    @Override
    public long readySlot(Station station, long from) {
        PacketQueue queue = station.queue;
        if (queue.addressee != Route.NOBODY) {
            return Math.max(from, station.mac.wakeTimeOf(queue.addressee));
        }
        long filled = Slots.later(from, queue.firstSlotWithPacket());
        return queue.isCutOff || filled >= Frame.NEVER ? filled : station.router.parentAwakeFrom(filled, station.mac);
    }

    @Override
    public void load(Transmission transmission, long now) {
        Station station = transmission.sender;
        PacketQueue queue = station.queue;
        if (queue.isCutOff) {
            discard(station, now, DropCause.NO_ROUTE);
        }
        if (queue.size() > 0
                && (asksRouterAtOnce && queue.addressee == Route.NOBODY || readySlot(station, now) <= now)) {
            transmission.parent =
                    queue.addressee == Route.NOBODY ? station.router.nextHop(now, station.mac) : queue.addressee;
        }
        if (transmission.parent != Route.NOBODY) {
            open(transmission, Math.min(queue.size(), packetsPerSlot), now);
            observer.called(now, station.id, transmission.parent, transmission.packets);
        }
    }

    @Override
    public int holding(Station station) {
        return station.queue.size();
    }

    /** How many more packets a parent can take in. */
    int roomAt(int parent) {
        return queues[parent].room();
    }

    /** The head of the sender's queue has crossed the link to a parent that has room for it. */
    void handOver(Transmission transmission, long now) {
        PacketQueue parent = queues[transmission.parent];
        transmission.wakesParent |= parent.isIdleRelay();
        transmission.sender.queue.copyHead(parent, now);
        fates.bookIfMany();
    }

    /** The head has crossed the link to a parent that has no room for it, and is lost. */
    void turnAway(PacketQueue queue, int parent, long now) {
        fates.count(parent, Fact.TURNED_AWAY, queue.birth);
        fates.dropped(queue.origin, queue.birth, parent, now, DropCause.RELAY);
        queue.countSent(now);
    }

    @Override
    public void dropAll(Station station, long now) {
        discard(station, now, DropCause.FAILURE);
    }

    void discard(Station station, long now, DropCause cause) {
        for (PacketQueue queue = station.queue; queue.size() > 0; queue.remove()) {
            queue.lookAtHead();
            if (!queue.handedOver) {
                fates.dropped(queue.origin, queue.birth, station.id, now, cause);
            }
        }
    }

    @Override
    public List<Histogram> finish() {
        for (PacketQueue queue : queues) {
            queue.finish();
            for (; queue.size() > 0; queue.remove()) {
                queue.lookAtHead();
                if (!queue.handedOver) {
                    fates.count(queue.origin, Fact.QUEUED, queue.birth);
                }
            }
        }
        return fates.finish();
    }
}
