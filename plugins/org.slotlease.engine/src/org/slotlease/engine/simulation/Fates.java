package org.slotlease.engine.simulation;

import java.util.Arrays;
import java.util.List;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.simulation.NodeOutcome.Fact;

/** Books the end of each packet at the node that sensed it, unless that was during the warm-up. */
final class Fates {
    private final int[] classIndex;
    private final double slotSeconds;

    /** The figures of each node's outcome. */
    private final double[][] figures;

    private final Observer observer;
    private final double firstCounted;
    private final List<Histogram> latencies;

    Fates(Network network, Station[] stations, Observer observer) {
        classIndex = network.layout().classIndex();
        slotSeconds = network.frame().slotSeconds();
        figures = Arrays.stream(stations).map(station -> station.outcome.values).toArray(double[][]::new);
        this.observer = observer;
        firstCounted = network.firstCountedSlot();
        latencies = network.setup().classes().stream()
                .map(nodes -> new Histogram(network.horizon()))
                .toList();
    }

    /** Counts something about a packet at any node. */
    void count(int node, Fact fact, double birth) {
        if (birth >= firstCounted) {
            figures[node][fact.ordinal()]++;
        }
    }

    void delivered(int origin, double birth, long now) {
        if (birth >= firstCounted) {
            figures[origin][Fact.DELIVERED.ordinal()]++;
            figures[origin][Fact.TOTAL_LATENCY.ordinal()] += (now + 1 - birth) * slotSeconds;
            latencies.get(classIndex[origin]).add(now + 1 - birth);
        }
    }

    void dropped(int origin, double birth, int where, long now, DropCause cause) {
        figures[origin][NodeOutcome.placeOf(cause)] += birth >= firstCounted ? 1 : 0;
        observer.dropped(now, where, cause, 1);
    }

    /** For each class. */
    List<Histogram> finish() {
        return latencies;
    }
}
