package org.slotlease.engine.roaming;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.mac.Seat;

/**
 * What a node says of itself and its neighbours at a census.
 *
 * @param neighbours in order of id
 * @param garbled the colours in which it has lately heard two hellos at once
 * @param beyond the colours that are owned exactly two hops from it
 */
public record Hello(int colour, List<Neighbour> neighbours, BitSet garbled, BitSet beyond, int bytes)
        implements Message {
    /** A node that the sender hears. */
    public record Neighbour(int node, int colour) {}

    /** A colour takes a byte, or two in a long frame, and each set of colours a bit for every slot. */
    static Hello of(Seat seat, BitSet garbled, BitSet beyond) {
        int slots = seat.frame().slots();
        int colourBytes = slots < 1 << Byte.SIZE ? 1 : 2;
        return new Hello(
                seat.colour(),
                IntStream.range(0, seat.degree())
                        .mapToObj(rank -> new Neighbour(seat.neighbours()[rank], seat.neighbourColours()[rank]))
                        .toList(),
                garbled,
                beyond,
                HEADER_BYTES + colourBytes + 2 * ((slots + 7) / Byte.SIZE) + seat.degree() * (ID_BYTES + colourBytes));
    }

    /** A node's place in the list, or the list's length if it is not there. */
    int rankOf(int node) {
        int rank = 0;
        while (rank < neighbours.size() && neighbours.get(rank).node() != node) {
            rank++;
        }
        return rank;
    }

    /**
     * Whether it shows that the node must give this colour up. Of two nodes that share one around the sender, that with
     * the higher id does; and if their hellos garble each other, the one that the sender does not know by that colour.
     */
    boolean evicts(int node, int ownColour) {
        boolean known = neighbours.contains(new Neighbour(node, ownColour));
        return colour == ownColour
                || !known && garbled.get(ownColour)
                || neighbours.stream()
                        .anyMatch(other ->
                                other.colour() == ownColour && (known ? other.node() < node : other.node() != node));
    }
}
