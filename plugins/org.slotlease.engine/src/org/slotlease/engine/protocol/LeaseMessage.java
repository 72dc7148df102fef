package org.slotlease.engine.protocol;

import java.util.BitSet;
import java.util.List;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.mac.Topics;

/**
 * A message of the lease handshake. It travels in its sender's own slot, to awake neighbours. Times are slot numbers,
 * and an end is the first slot that is no longer covered.
 */
public sealed interface LeaseMessage extends Message {
    int COLOUR_BYTES = 2;
    int TIME_BYTES = 4;
    int RATE_BYTES = 4;

    /** The sender sleeps until {@code end}, and the {@code eligible} nodes may ask for its colour. */
    record LendColor(int colour, long end, List<Integer> eligible) implements LeaseMessage {
        @Override
        public int bytes() {
            return HEADER_BYTES + COLOUR_BYTES + TIME_BYTES + 1 + ID_BYTES * eligible.size();
        }

        /** The node's rank among the sender's neighbours is negative if it cannot be relied on. */
        boolean names(int node, int rank) {
            return eligible instanceof Invitees invitees ? invitees.include(node, rank) : eligible.contains(node);
        }
    }

    /**
     * The sender wants a colour.
     *
     * @param answerFrom by this slot every rival has had its turn to ask
     * @param asked the neighbours that should answer, by their rank among the sender's neighbours
     * @param silent the ids of those that have left an earlier question unanswered
     */
    record InterestInColor(int colour, long end, double priority, long answerFrom, BitSet asked, List<Integer> silent)
            implements LeaseMessage {
        @Override
        public int bytes() {
            return HEADER_BYTES
                    + COLOUR_BYTES
                    + 2 * TIME_BYTES
                    + RATE_BYTES
                    + 1
                    + (asked.length() + 7) / 8
                    + ID_BYTES * silent.size();
        }
    }

    /** The sender's choice for each colour that it was asked about. */
    record FirstConfirm(ClaimList grants) implements LeaseMessage {
        @Override
        public int bytes() {
            return HEADER_BYTES + 1 + grants.bytes;
        }

        @Override
        public int topics() {
            return Topics.ofColours(grants.colours);
        }
    }

    /** Leases that began, were renewed or ended early: the sender's own at hop 1, its neighbours' at hop 2. */
    record LastConfirm(ClaimList leases, int hop) implements LeaseMessage {
        @Override
        public int bytes() {
            return HEADER_BYTES + 2 + leases.bytes;
        }

        @Override
        public int topics() {
            return hop == 1 ? Topics.GENERAL : Topics.BORROWING;
        }
    }

    /** The sender lost a contest for the colour, or needs it no more, and gives back the grants that it collected. */
    record Release(int colour) implements LeaseMessage {
        @Override
        public int bytes() {
            return HEADER_BYTES + COLOUR_BYTES;
        }
    }

    /** A neighbour of the sender was heard to announce this wake time. */
    record Asleep(int node, long end) implements LeaseMessage {
        @Override
        public int bytes() {
            return HEADER_BYTES + ID_BYTES + TIME_BYTES;
        }
    }

    /**
     * A colour in one node's hands until a slot.
     *
     * @param priority in a last_confirm the holder's, in a first_confirm that of a refused rival; sent only if not 0
     */
    record Claim(int colour, int holder, long end, double priority) {
        /** As a holder: the colour's owner needs it, or the voter is back from a crash. */
        public static final int NOBODY = -1;

        int bytes() {
            return COLOUR_BYTES + ID_BYTES + TIME_BYTES + (priority == 0 ? 0 : RATE_BYTES);
        }
    }
}
