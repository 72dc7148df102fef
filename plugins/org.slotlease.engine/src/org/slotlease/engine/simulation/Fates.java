package org.slotlease.engine.simulation;

import java.util.Arrays;
import java.util.List;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.simulation.NodeOutcome.Fact;

/** Books the end of each packet at the node that sensed it, unless that was during the warm-up. */
final class Fates {
    private static final int BATCH = 96;

    /** The packets that have reached any gateway. They are booked in batches, which is quicker. */
    final RelayQueue arrived = new RelayQueue(Integer.MAX_VALUE);

    private final double slotSeconds;
    private final Station[] stations;
    private final Observer observer;
    private final double firstCounted;
    private final List<Histogram> latencies;

    /** By node: the latencies of its class. */
    private final Histogram[] latenciesOf;

    /** For each node: its delivered packets, and their total latency. */
    private final double[] deliveries;

    Fates(Network network, Station[] stations, Observer observer) {
        this.stations = stations;
        this.observer = observer;
        slotSeconds = network.frame().slotSeconds();
        firstCounted = network.firstCountedSlot();
        latencies = network.setup().classes().stream()
                .map(nodes -> new Histogram(network.horizon()))
                .toList();
        latenciesOf = new Histogram[network.routes().exist() ? stations.length : 0];
        Arrays.setAll(latenciesOf, node -> latencies.get(network.layout().classIndex()[node]));
        deliveries = new double[2 * latenciesOf.length];
    }

    /** Counts something about a packet at any node. */
    void count(int node, Fact fact, double birth) {
        if (birth >= firstCounted) {
            stations[node].outcome.add(fact, 1);
        }
    }

    /** At a gateway. */
    void bookIfMany() {
        if (arrived.size() >= BATCH) {
            bookArrived();
        }
    }

    private void bookArrived() {
        for (int place = 0; place < arrived.size(); place++) {
            int origin = (int) arrived.origin(place);
            double birth = Double.longBitsToDouble(arrived.birth(place));
            if (birth >= firstCounted) {
                double latency = Double.longBitsToDouble(arrived.arrival(place)) - birth;
                deliveries[2 * origin]++;
                deliveries[2 * origin + 1] += latency * slotSeconds;
                latenciesOf[origin].add(latency);
            }
        }
        arrived.remove(arrived.size());
    }

    void dropped(int origin, double birth, int where, long now, DropCause cause) {
        stations[origin].outcome.drop(cause, birth >= firstCounted ? 1 : 0);
        observer.dropped(now, where, cause, 1);
    }

    /** Completes the outcomes, and gives the latencies of each class. */
    List<Histogram> finish() {
        bookArrived();
        for (int node = 0; node < latenciesOf.length; node++) {
            stations[node].outcome.add(Fact.DELIVERED, deliveries[2 * node]);
            stations[node].outcome.add(Fact.TOTAL_LATENCY, deliveries[2 * node + 1]);
        }
        return latencies;
    }
}
