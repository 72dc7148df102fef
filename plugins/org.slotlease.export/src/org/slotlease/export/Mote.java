package org.slotlease.export;

import java.util.Arrays;
import java.util.List;
import org.slotlease.engine.mac.Cell;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Position;

/** One node of a run. Not a record, because the Xtend compiler cannot read one in its own bundle. */
final class Mote {
    private final Network network;
    private final int index;
    private final boolean hasHeight;

    Mote(Network network, int index, boolean hasHeight) {
        this.network = network;
        this.index = index;
        this.hasHeight = hasHeight;
    }

    int index() {
        return index;
    }

    String name() {
        return network.name(index);
    }

    String className() {
        return network.trafficClass(index).name();
    }

    int slot() {
        return network.colour(index);
    }

    List<Cell> cells() {
        return network.cells(index);
    }

    /** Packets per second, on average over the run. */
    double rate() {
        return network.rate(index);
    }

    boolean isGateway() {
        return network.isGateway(index);
    }

    int buffer() {
        return network.buffer(index);
    }

    int forwardBuffer() {
        return network.forwardBuffer(index);
    }

    /** The index of its next hop at the start, or -1. */
    int parent() {
        return network.routes().preferredParent(index);
    }

    /** The neighbours whose packets may be for it. */
    List<Integer> followers() {
        boolean all = !network.routes().exist() || network.routesAdapt();
        return neighbours().stream()
                .filter(other -> all || network.routes().preferredParent(other) == index)
                .toList();
    }

    /** The most packets that it can have to send. */
    int queue() {
        return isGateway() ? 1 : buffer() + (network.mayRelay(index) ? forwardBuffer() : 0);
    }

    /** In metres. Empty in a network without positions. */
    List<Double> position() {
        if (network.layout().positions().isEmpty()) {
            return List.of();
        }
        Position at = network.layout().positions().get(index);
        return hasHeight ? List.of(at.x(), at.y(), at.z()) : List.of(at.x(), at.y());
    }

    List<Integer> neighbours() {
        return Arrays.stream(network.graph().neighbours(index)).boxed().toList();
    }
}
