package org.slotlease.engine.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.slotlease.engine.scenario.Position;

/**
 * Which nodes must not send in the same slot: those within two hops and, with a clearance, those of which one is so
 * near to the other or to one of the other's neighbours.
 */
public final class Conflicts {
    private final Graph links;

    /** Null without a clearance. */
    private final Graph near;

    Conflicts(Graph links, List<Position> positions, double clearance) {
        this.links = links;
        near = clearance > 0 ? UnitDisk.beside(links, positions, clearance) : null;
    }

    /** Without a clearance. */
    Conflicts(Graph links) {
        this(links, List.of(), 0);
    }

    int size() {
        return links.size();
    }

    /** Visits each of a node's rivals at least once. */
    public void forEachRival(int node, IntConsumer visitor) {
        if (near == null) {
            links.forEachWithinTwoHops(node, visitor);
            return;
        }
        IntConsumer others = other -> {
            if (other != node) {
                visitor.accept(other);
            }
        };
        for (int listener : links.neighbours(node)) {
            Arrays.stream(near.neighbours(listener)).forEach(others);
        }
        for (int listener : near.neighbours(node)) {
            visitor.accept(listener);
            Arrays.stream(links.neighbours(listener)).forEach(others);
        }
    }

    /**
     * For each node, the colours that it must never borrow. Leasing keeps neighbours apart, but nodes that cannot hear
     * each other cannot agree. So of any two rivals that are not neighbours, at most one may ever use a colour. The
     * colours are dealt in turn, first to the nodes that have the fewest for their load.
     */
    BitSet[] barredColours(int[] colours, int slots, double[] loads) {
        BitSet[] barred = new BitSet[size()];
        Arrays.setAll(barred, node -> new BitSet());
        for (int node = 0; node < size(); node++) {
            admit(node, colours[node], barred);
        }
        int[] dealt = new int[size()];
        for (int colour = 0; colour < slots; colour++) {
            List<Integer> order = IntStream.range(0, size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(node -> -loads[node] / (1 + dealt[node])))
                    .toList();
            for (int node : order) {
                if (colour != colours[node] && !barred[node].get(colour)) {
                    admit(node, colour, barred);
                    dealt[node]++;
                }
            }
        }
        // Pinned slots are kept even where they clash.
        IntStream.range(0, size()).forEach(node -> barred[node].clear(colours[node]));
        return barred;
    }

    private void admit(int node, int colour, BitSet[] barred) {
        forEachRival(node, rival -> {
            if (links.rank(node, rival) < 0) {
                barred[rival].set(colour);
            }
        });
    }
}
