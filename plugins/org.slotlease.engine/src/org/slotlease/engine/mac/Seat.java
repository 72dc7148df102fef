package org.slotlease.engine.mac;

import java.util.Arrays;
import org.slotlease.engine.scenario.Frame;

/**
 * A node's place in the colouring.
 *
 * @param neighbours their ids, in ascending order
 * @param neighbourColours in the same order
 */
public record Seat(int id, int colour, Frame frame, int[] neighbours, int[] neighbourColours) {
    public int degree() {
        return neighbours.length;
    }

    /** Whether the node and its neighbours have the same colours in both. */
    public boolean isLike(Seat other) {
        return colour == other.colour
                && Arrays.equals(neighbours, other.neighbours)
                && Arrays.equals(neighbourColours, other.neighbourColours);
    }

    /** Of the node itself or a neighbour, and negative for any other node. */
    public int colourOf(int node) {
        int rank = rankOf(node);
        return node == id ? colour : rank < 0 ? -1 : neighbourColours[rank];
    }

    /** A neighbour's place by id, or a negative number for any other node. */
    public int rankOf(int node) {
        return Arrays.binarySearch(neighbours, node);
    }
}
