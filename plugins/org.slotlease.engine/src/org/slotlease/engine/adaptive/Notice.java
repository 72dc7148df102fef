package org.slotlease.engine.adaptive;

import org.slotlease.engine.mac.Message;
import org.slotlease.engine.mac.Seat;
import org.slotlease.engine.scenario.Frame;

/**
 * All that a node claims outside the turns. Whatever is not listed, it leaves alone for one lease from now, unless it
 * first checks with every neighbour.
 *
 * @param slot when it was sent, or {@link Frame#NEVER} by a node that leaves for good
 * @param demand the packets a frame that it means to send to its parent
 * @param attentive without gateways: whether it wants its neighbours' packets
 * @param wanting whether it is short of slots
 * @param until it listens in borrowed colours only before this slot
 */
public record Notice(
        int node,
        long slot,
        int parent,
        double demand,
        boolean attentive,
        boolean wanting,
        long until,
        Claims claims,
        int bytes)
        implements Message {
    /** Whether it is newer than another notice, and asks nothing new of those who hear it. */
    boolean repeats(Notice earlier) {
        return claims == earlier.claims
                && attentive == earlier.attentive
                && wanting == earlier.wanting
                && parent == earlier.parent
                && slot > earlier.slot
                && slot < Frame.NEVER
                && !claims.anyCloses();
    }

    /** Its claim on a colour, or null. */
    Claim on(int colour) {
        return claims.on(colour);
    }

    /**
     * The flags and the end take a byte each, the demand one and the parent an index. Owners' colours are two bits for
     * each neighbour. Any other claim is a colour, a neighbour's rank, and a byte for its state and worth.
     */
    static int bytesFor(Terms terms, Claims claims) {
        return fixedBytes(terms.seat(), terms.conduct().forwards()) + claims.borrowed() * (2 * terms.indexBytes() + 1);
    }

    /** How many borrowed colours a notice of at most so many bytes can list. */
    public static int mostBorrowedIn(int bytes, Seat seat, boolean forwards) {
        return (bytes - fixedBytes(seat, forwards))
                / (2 * indexBytes(seat.frame().slots()) + 1);
    }

    private static int fixedBytes(Seat seat, boolean forwards) {
        return HEADER_BYTES + 2 + (forwards ? 1 + indexBytes(seat.frame().slots()) : 0) + seat.degree() / 4 + 1;
    }

    static int indexBytes(int frameSlots) {
        return frameSlots < 1 << Byte.SIZE ? 1 : 2;
    }
}
