package org.slotlease.engine.protocol;

import java.util.BitSet;
import java.util.List;

/**
 * A control message. It travels in its sender's own slot, to awake neighbours. Times are slot numbers, and an end is
 * the first slot that is no longer covered.
 */
public sealed interface Message {
    /** The message's type and its sender. */
    int HEADER_BYTES = 3;

    int ID_BYTES = 2;
    int COLOUR_BYTES = 2;
    int TIME_BYTES = 4;
    int RATE_BYTES = 4;

    int bytes();

    /** The sender sleeps until {@code end}, and the {@code eligible} nodes may ask for its colour. */
    record LendColor(int colour, long end, List<Integer> eligible) implements Message {
        @Override
        public int bytes() {
            return HEADER_BYTES + COLOUR_BYTES + TIME_BYTES + 1 + ID_BYTES * eligible.size();
        }
    }

    /**
     * The sender wants a colour.
     *
     * @param answerFrom by this slot every rival has had its turn to ask
     * @param asked the neighbours that should answer, by their rank among the sender's neighbours
     */
    record InterestInColor(int colour, long end, double rate, long answerFrom, BitSet asked) implements Message {
        @Override
        public int bytes() {
            return HEADER_BYTES + COLOUR_BYTES + 2 * TIME_BYTES + RATE_BYTES + 1 + (asked.length() + 7) / 8;
        }
    }

    /** The sender's choice for each colour that it was asked about. */
    record FirstConfirm(List<Claim> grants) implements Message {
        @Override
        public int bytes() {
            return HEADER_BYTES + 1 + Claim.BYTES * grants.size();
        }
    }

    /** Leases that have begun: the sender's own at hop 1, its neighbours' at hop 2. */
    record LastConfirm(List<Claim> leases, int hop) implements Message {
        @Override
        public int bytes() {
            return HEADER_BYTES + 2 + Claim.BYTES * leases.size();
        }
    }

    /** The sender lost a contest for the colour and gives back the grants that it collected. */
    record Release(int colour) implements Message {
        @Override
        public int bytes() {
            return HEADER_BYTES + COLOUR_BYTES;
        }
    }

    /** A colour in one node's hands until a slot. */
    record Claim(int colour, int holder, long end) {
        static final int BYTES = COLOUR_BYTES + ID_BYTES + TIME_BYTES;
    }
}
