package org.slotlease.engine.simulation;

import java.util.Arrays;
import java.util.List;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.simulation.NodeOutcome.Fact;

/**
 * The paper's system model: packets travel hop by hop to a gateway. A slot opens with a short call that the parent
 * answers, so no packet goes to a parent that sleeps or is down, even if the sender missed its announcement.
 */
final class Forwarding implements Transport {
    private final Network network;
    private final Station[] stations;
    private final Medium medium;
    private final LossyLinks links;
    private final Observer observer;
    private final RelayQueue[] relayed;
    private final int[][] parents;
    private final int[] preferred;
    private final int[] called;
    private final List<Histogram> latencies;

    Forwarding(Network network, Station[] stations, Medium medium, LossyLinks links, Observer observer) {
        this.network = network;
        this.stations = stations;
        this.medium = medium;
        this.links = links;
        this.observer = observer;
        relayed = new RelayQueue[stations.length];
        Arrays.setAll(relayed, node -> new RelayQueue(network.forwardBuffer(node)));
        parents = new int[stations.length][];
        Arrays.setAll(parents, network.routes()::parents);
        preferred = new int[stations.length];
        called = new int[stations.length];
        latencies = network.scenario().classes().stream()
                .map(nodes -> new Histogram(network.horizon()))
                .toList();
    }

    @Override
    public long readySlot(Station station) {
        long parentAwake = parents[station.id].length == 0 ? 0 : Frame.NEVER;
        for (int parent : parents[station.id]) {
            parentAwake = Math.min(parentAwake, station.protocol.wakeTimeOf(parent));
        }
        return Math.max(parentAwake, relayed[station.id].size() > 0 ? 0 : station.buffer.firstSlotWithPacket());
    }

    @Override
    public int load(Station station, long now) {
        int[] choices = parents[station.id];
        if (choices.length == 0) {
            discard(station, now, DropCause.NO_ROUTE);
        }
        for (int tried = 0; tried < choices.length && holding(station) > 0; tried++) {
            int rank = (preferred[station.id] + tried) % choices.length;
            if (station.protocol.wakeTimeOf(choices[rank]) <= now) {
                return call(station, now, rank);
            }
        }
        return 0;
    }

    private int call(Station station, long now, int rank) {
        int parent = parents[station.id][rank];
        called[station.id] = parent;
        int packets = medium.isOn(parent)
                ? Math.min(holding(station), network.scenario().schedule().packetsPerSlot())
                : 0;
        observer.called(now, station.id, parent, packets);
        if (packets == 0) {
            preferred[station.id] = rank + 1;
        }
        return packets == 0 ? UNANSWERED : packets;
    }

    @Override
    public int holding(Station station) {
        return station.buffer.queued() + relayed[station.id].size();
    }

    @Override
    public int send(Station station, long now, int packets) {
        int parent = called[station.id];
        RelayQueue others = relayed[station.id];
        for (int left = packets; left > 0; left--) {
            if (others.size() == 0 || station.buffer.queued() > 0 && station.buffer.oldest() < others.arrival()) {
                double sensed = station.buffer.take();
                hop(station, parent, now, station.id, sensed, sensed);
            } else {
                hop(station, parent, now, others.origin(), others.birth(), others.arrival());
                others.remove();
            }
        }
        return parent;
    }

    private void hop(Station sender, int parent, long now, int origin, double birth, double arrival) {
        if (!medium.hears(parent) || links.losesPacket(sender.id, parent)) {
            drop(origin, sender.id, now, medium.hears(parent) ? DropCause.LINK : DropCause.COLLISION);
            return;
        }
        sender.buffer.countSent(now - arrival);
        Station receiver = stations[parent];
        if (network.routes().hops(parent) == 0) {
            stations[origin].outcome.add(Fact.DELIVERED, 1);
            stations[origin].outcome.add(
                    Fact.TOTAL_LATENCY, (now + 1 - birth) * network.frame().slotSeconds());
            latencies.get(network.layout().classIndex()[origin]).add(now + 1 - birth);
        } else if (!relayed[parent].offer(origin, birth, now + 1)) {
            receiver.outcome.add(Fact.TURNED_AWAY, 1);
            drop(origin, parent, now, DropCause.RELAY);
            return;
        }
        receiver.outcome.add(Fact.ACCEPTED, 1);
        receiver.packets++;
        receiver.lastAccepted = now + 1;
    }

    @Override
    public void dropAll(Station station, long now) {
        discard(station, now, DropCause.FAILURE);
    }

    private void discard(Station station, long now, DropCause cause) {
        while (station.buffer.queued() > 0) {
            station.buffer.take();
            drop(station.id, station.id, now, cause);
        }
        for (RelayQueue others = relayed[station.id]; others.size() > 0; others.remove()) {
            drop(others.origin(), station.id, now, cause);
        }
    }

    private void drop(int origin, int where, long now, DropCause cause) {
        stations[origin].outcome.drop(cause, 1);
        observer.dropped(now, where, cause, 1);
    }

    @Override
    public List<Histogram> finish() {
        for (RelayQueue others : relayed) {
            for (; others.size() > 0; others.remove()) {
                stations[others.origin()].outcome.add(Fact.QUEUED, 1);
            }
        }
        return latencies;
    }
}
