package org.slotlease.engine.adaptive;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.slotlease.engine.mac.Cadence;
import org.slotlease.engine.mac.Safeguard;
import org.slotlease.engine.mac.Seat;
import org.slotlease.engine.scenario.Radio;

/**
 * All that an adaptive node knows at the start. The rest it learns from its own traffic and from messages.
 *
 * @param channels how many channel offsets its borrowed slots may spread over, that of the owners included
 * @param turns a colour's turns belong to its owners, always; one period of them is a round
 * @param lease in slots: how long a neighbour's notice may be relied on
 * @param shared for each neighbour, the ranks of the neighbours that both have; none where no go-between is needed
 * @param weakBelow a neighbour of whose turns it hears a smaller share gets a go-between
 * @param payload the bytes of a packet, which shares a frame with the messages
 * @param mostBorrowed its roles in borrowed colours are limited to what a notice can list in one frame
 */
public record Terms(
        Seat seat,
        int channels,
        Cadence turns,
        long lease,
        Palette palette,
        List<BitSet> shared,
        double weakBelow,
        int payload,
        int mostBorrowed,
        Conduct conduct,
        Set<Safeguard> safeguards) {
    /**
     * What the node does.
     *
     * @param forwards whether packets travel to a gateway
     * @param lends whether it ever gives up its own colour
     * @param listens whether it listens to its neighbours while it lends; with gateways, to their turns
     * @param onAlert whether the network is meant for bursts or heavy loads, so that idle nodes keep go-betweens ready
     * @param sparesTurns whether, once it borrows, its queue can do without the packet that a turn would carry
     * @param standing the ranks of the neighbours whose colours it never stops receiving on, so that it is ready for
     *     them the moment that it returns from a crash
     */
    public record Conduct(
            boolean forwards,
            boolean gateway,
            boolean lends,
            boolean listens,
            boolean onAlert,
            boolean sparesTurns,
            BitSet standing) {}

    /**
     * What it knows of the colours around it.
     *
     * @param nearby those owned within two hops, its own included
     * @param turnsTaken those in whose turns its sending could disturb somebody
     * @param beside with several channels: for each neighbour, the turns that it or the node must hear
     * @param barred those that it must never borrow
     */
    public record Palette(BitSet nearby, BitSet turnsTaken, List<BitSet> beside, BitSet barred) {}

    public long round() {
        return turns.period();
    }

    /** How long a plea holds. It is heard at the roll call, and outlasts two that are missed. */
    long patience() {
        return 3 * turns.rollCall().period();
    }

    int id() {
        return seat.id();
    }

    int colour() {
        return seat.colour();
    }

    int frameSlots() {
        return seat.frame().slots();
    }

    /**
     * The offset on which the node sends to this parent in borrowed slots. It follows from the parent's colour, so that
     * parents near each other mostly differ, and it needs no bytes in a notice. Owners keep offset 0 to themselves.
     */
    int offsetFor(int parentRank) {
        return parentRank < 0 ? 0 : offsetOf(seat.neighbourColours()[parentRank]);
    }

    /**
     * The colours in whose turns it may not send. On a channel of its own, only those that it or its parent must hear.
     */
    BitSet turnsToAvoid(int parentRank) {
        return offsetFor(parentRank) == 0
                ? palette.turnsTaken()
                : palette.beside().get(parentRank);
    }

    int offsetOfChildren() {
        return offsetOf(colour());
    }

    private int offsetOf(int parentColour) {
        return channels == 1 ? 0 : 1 + parentColour % (channels - 1);
    }

    /** The bytes that a frame has left for messages. */
    int room(boolean besidePacket) {
        return Radio.FRAME_BYTES - Radio.HEADER_BYTES - (besidePacket ? payload : 0);
    }

    /** For a colour, or a neighbour's rank. */
    int indexBytes() {
        return Notice.indexBytes(frameSlots());
    }
}
