package org.slotlease.engine.network;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.slotlease.engine.network.RandomStreams.Purpose;
import org.slotlease.engine.scenario.Interference;
import org.slotlease.engine.scenario.Position;

/**
 * Signal strengths under path loss, as multiples of the weakest that makes a link. Shadowing is fixed for each pair.
 */
final class Signals {
    /** Nodes on one spot would have an infinite signal. */
    private static final double STRONGEST = 1e12;

    private final Interference.PathLoss model;

    /** By the higher and the lower id: the square of the distance at which the pair's signal is just strong enough. */
    private final double[][] squaredRanges;

    Signals(Interference.PathLoss model, double range, int nodes, RandomStreams streams) {
        this.model = model;
        squaredRanges = new double[nodes][];
        for (int node = 0; node < nodes; node++) {
            UniformRandomProvider random = streams.of(node, Purpose.SHADOWING);
            squaredRanges[node] = new double[node];
            Arrays.setAll(
                    squaredRanges[node],
                    other -> range
                            * range
                            * (model.shadowing() == 0
                                    ? 1
                                    : ratio(2 * model.shadowing() * normal(random) / model.exponent())));
        }
    }

    /** By Box and Muller, which gives the same bits everywhere. */
    private static double normal(UniformRandomProvider random) {
        return Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()))
                * StrictMath.cos(2 * Math.PI * random.nextDouble());
    }

    private static double ratio(double decibels) {
        return StrictMath.pow(10, decibels / 10);
    }

    void link(List<Position> positions, Graph.Builder graph) {
        for (int node = 0; node < squaredRanges.length; node++) {
            for (int other = 0; other < node; other++) {
                if (positions.get(node).squaredDistanceTo(positions.get(other))
                        <= squaredRanges[node][other] * UnitDisk.ROUNDING_SLACK) {
                    graph.link(node, other);
                }
            }
        }
    }

    double strength(List<Position> positions, int first, int second) {
        double squaredRange = squaredRanges[Math.max(first, second)][Math.min(first, second)];
        double squaredDistance = positions.get(first).squaredDistanceTo(positions.get(second));
        return Math.min(STRONGEST, StrictMath.pow(squaredRange / squaredDistance, model.exponent() / 2));
    }

    double noise() {
        return ratio(-model.snr());
    }

    double capture() {
        return ratio(model.capture()) / UnitDisk.ROUNDING_SLACK;
    }
}
