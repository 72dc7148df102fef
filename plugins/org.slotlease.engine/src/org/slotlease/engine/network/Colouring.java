package org.slotlease.engine.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Distance-2 colouring by DSATUR: the node that sees the most colours within two hops goes next, and takes the lowest
 * colour that it does not see. Ties go to the node with the most nodes within two hops, then to the lower id.
 */
public final class Colouring {
    /** The colour of a node that is not pinned. */
    public static final int FREE = -1;

    private final Conflicts conflicts;
    private final int[] colours;
    private final BitSet[] seen;
    private final UncolouredNodes waiting;
    private final Steps steps;

    private Colouring(Conflicts conflicts, int[] pinned, DoubleConsumer progress) {
        this.conflicts = conflicts;
        colours = pinned.clone();
        seen = new BitSet[conflicts.size()];
        Arrays.setAll(seen, node -> new BitSet());
        steps = new Steps(2L * colours.length, progress);
        waiting = new UncolouredNodes(
                IntStream.range(0, colours.length)
                        .filter(node -> colours[node] == FREE)
                        .toArray(),
                countRivals());
    }

    /** Each node's colour. Pinned colours are kept as they are, even where they clash. */
    public static int[] of(Graph graph, int[] pinned) {
        return of(new Conflicts(graph), pinned, Map.of(), share -> {});
    }

    /** The further slots of pinned nodes are kept clear too. */
    static int[] of(Conflicts conflicts, int[] pinned, Map<Integer, List<Integer>> more, DoubleConsumer progress) {
        return new Colouring(conflicts, pinned, progress).colourAll(more);
    }

    private int[] colourAll(Map<Integer, List<Integer>> more) {
        for (int node = 0; node < colours.length; node++) {
            if (colours[node] != FREE) {
                announce(node, colours[node]);
            }
        }
        more.forEach((node, slots) -> slots.forEach(slot -> announce(node, slot)));
        while (waiting.size() > 0) {
            int node = waiting.takeFirst();
            steps.take();
            colours[node] = seen[node].nextClearBit(0);
            announce(node, colours[node]);
        }
        return colours;
    }

    private void announce(int node, int colour) {
        conflicts.forEachRival(node, other -> {
            if (colours[other] == FREE && !seen[other].get(colour)) {
                seen[other].set(colour);
                waiting.raise(other);
            }
        });
    }

    private int[] countRivals() {
        int[] counts = new int[conflicts.size()];
        int[] countedFor = new int[conflicts.size()];
        Arrays.fill(countedFor, -1);
        for (int i = 0; i < counts.length; i++) {
            int node = i;
            steps.take();
            conflicts.forEachRival(node, other -> {
                if (countedFor[other] != node) {
                    countedFor[other] = node;
                    counts[node]++;
                }
            });
        }
        return counts;
    }
}
