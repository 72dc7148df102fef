package org.slotlease.engine.network;

import java.util.Arrays;
import org.slotlease.engine.mac.Seat;
import org.slotlease.engine.mac.Vicinity;
import org.slotlease.engine.scenario.Frame;

/** A node's surroundings in a coloured graph. */
record PlannedVicinity(int node, Graph graph, int[] colours, Frame frame) implements Vicinity {
    @Override
    public Seat seat() {
        return new Seat(node, colours[node], frame, graph.neighbours(node), coloursOf(graph.neighbours(node)));
    }

    @Override
    public int[] neighboursOf(int rank) {
        return graph.neighbours(graph.neighbours(node)[rank]);
    }

    @Override
    public int[] coloursAround(int rank) {
        return coloursOf(neighboursOf(rank));
    }

    /** A rival one hop from the neighbour would be two from this node, which the colouring rules out. */
    @Override
    public boolean hasRivalBeyond(int rank) {
        for (int near : neighboursOf(rank)) {
            if (near != node && graph.rank(node, near) < 0) {
                for (int far : graph.neighbours(near)) {
                    if (colours[far] == colours[node]) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private int[] coloursOf(int[] nodes) {
        int[] theirs = new int[nodes.length];
        Arrays.setAll(theirs, place -> colours[nodes[place]]);
        return theirs;
    }
}
