package org.slotlease.engine.network;

import java.util.Arrays;
import java.util.List;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Position;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;

/** Each link's chance of loss, by node and by the rank of the neighbour. */
final class LinkLosses {
    private LinkLosses() {}

    static double[][] of(Setup setup, Graph graph, List<Position> positions) {
        LinkLoss model = setup.linkLoss();
        double[][] losses = new double[graph.size()][];
        Arrays.setAll(
                losses,
                node -> Arrays.stream(graph.neighbours(node))
                        .mapToDouble(other -> switch (model.model()) {
                            case CONSTANT -> model.loss();
                            case DISTANCE -> model.loss() * share(positions.get(node), positions.get(other), setup);
                            case TRACE -> 0;
                        })
                        .toArray());
        if (model.model() == LinkLoss.Model.TRACE && setup.topology() instanceof Topology.Explicit explicit) {
            for (Topology.Link link : explicit.links()) {
                losses[link.first()][graph.rank(link.first(), link.second())] = 1 - link.delivery();
                losses[link.second()][graph.rank(link.second(), link.first())] = 1 - link.delivery();
            }
        }
        return losses;
    }

    private static double share(Position here, Position there, Setup setup) {
        double range = setup.topology().reach().orElseThrow();
        return Math.min(1, here.squaredDistanceTo(there) / (range * range));
    }
}
