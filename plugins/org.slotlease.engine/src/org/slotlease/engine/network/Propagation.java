package org.slotlease.engine.network;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotlease.engine.scenario.Interference;
import org.slotlease.engine.scenario.Position;
import org.slotlease.engine.scenario.Topology;

/** Who hears whom, and who disturbs whom, wherever the nodes stand. */
public final class Propagation {
    private final Topology topology;
    private final Interference interference;

    /** Null without path loss. */
    private final Signals signals;

    /** Says whether a listener loses a neighbour's frame while all these nodes send on its channel. */
    public interface Disturbance {
        boolean drowns(int listener, int sender, BitSet onAir);
    }

    public Propagation(Topology topology, Interference interference, RandomStreams streams) {
        this.topology = topology;
        this.interference = interference;
        signals = interference instanceof Interference.PathLoss model
                ? new Signals(model, topology.reach().orElseThrow(), topology.nodeCount(), streams)
                : null;
    }

    /** A tree's or the listed links, and those that the positions imply. */
    public Graph links(List<Position> positions) {
        Graph.Builder graph = new Graph.Builder(topology.nodeCount());
        if (topology instanceof Topology.Explicit explicit) {
            explicit.links().forEach(link -> graph.link(link.first(), link.second()));
        }
        if (topology instanceof Topology.Tree tree) {
            IntStream.range(1, tree.nodeCount()).forEach(node -> graph.link(node, (node - 1) / tree.fanout()));
        }
        if (signals != null) {
            signals.link(positions, graph);
        } else {
            topology.reach().ifPresent(range -> UnitDisk.link(positions, range, graph));
        }
        return graph.build();
    }

    /** Empty where only neighbours disturb each other. */
    public Optional<Disturbance> disturbance(List<Position> positions, Graph links) {
        if (interference instanceof Interference.Within within) {
            Graph near = UnitDisk.beside(links, positions, within.distance());
            return Optional.of((listener, sender, onAir) -> {
                for (int other : near.neighbours(listener)) {
                    if (other != sender && onAir.get(other)) {
                        return true;
                    }
                }
                return false;
            });
        }
        return Optional.ofNullable(signals).map(known -> new SignalSums(known, positions, links));
    }
}
