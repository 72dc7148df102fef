package org.slotlease.engine.simulation;

import java.util.List;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.simulation.NodeOutcome.Fact;

/** The paper's experiment: a packet is delivered once it is on the air, unless it collides or every link loses it. */
final class Broadcast implements Transport {
    private final Station[] stations;
    private final Medium medium;
    private final LossyLinks links;
    private final Fates fates;
    private final int packetsPerSlot;
    private final double slotSeconds;

    Broadcast(Network network, Station[] stations, Medium medium, LossyLinks links, Fates fates) {
        this.stations = stations;
        this.medium = medium;
        this.links = links;
        this.fates = fates;
        packetsPerSlot = network.setup().schedule().packetsPerSlot();
        slotSeconds = network.frame().slotSeconds();
    }

    @Override
    public long readySlot(Station station, long from) {
        return Math.max(from, station.buffer.firstSlotWithPacket());
    }

    @Override
    public void load(Transmission transmission, long now) {
        transmission.packets = Math.min(transmission.sender.buffer.queued(), packetsPerSlot);
    }

    @Override
    public int holding(Station station) {
        return station.buffer.queued();
    }

    @Override
    public void send(Transmission transmission, long now) {
        Station station = transmission.sender;
        boolean collided = medium.collidedAround(station.id, now);
        if (!collided && !links.areLossy()) {
            station.buffer.send(transmission.packets, now);
            return;
        }
        for (int left = transmission.packets; left > 0; left--) {
            if (collided || links.losesBroadcast(station.id)) {
                drop(station, now, collided ? DropCause.COLLISION : DropCause.LINK);
            } else {
                station.buffer.send(1, now);
            }
        }
    }

    @Override
    public void dropAll(Station station, long now) {
        while (station.buffer.queued() > 0) {
            drop(station, now, DropCause.FAILURE);
        }
    }

    private void drop(Station station, long now, DropCause cause) {
        fates.dropped(station.id, station.buffer.take(), station.id, now, cause);
    }

    @Override
    public List<Histogram> finish() {
        for (Station station : stations) {
            station.outcome.add(Fact.DELIVERED, station.outcome.sent());
            station.outcome.add(Fact.TOTAL_LATENCY, station.outcome.totalWait() + station.outcome.sent() * slotSeconds);
            while (station.buffer.queued() > 0) {
                fates.count(station.id, Fact.QUEUED, station.buffer.take());
            }
        }
        return List.of();
    }
}
