package org.slotlease.engine.protocol;

import java.util.BitSet;
import java.util.List;
import org.slotlease.engine.protocol.LeaseMessage.Claim;
import org.slotlease.engine.protocol.LeaseMessage.InterestInColor;
import org.slotlease.engine.scenario.Slots;

/**
 * Who has agreed to one node's use of one colour, and until when. The voters are its neighbours, by rank, and last the
 * node itself. A neighbour agrees by a grant, or by sleeping until the wake time that it announced.
 */
final class Consent {
    /** So many questions in a row go out a frame apart, in case of loss. After that the voter is probably down. */
    private static final int PROMPT_TRIES = 4;

    private static final int MOST_DOUBLINGS = 6;

    private final Neighbourhood neighbourhood;

    /** For each voter: until when it has granted the colour, and then until when it has refused it. */
    final long[] votes;

    private long unanimousUntil;
    private long settledUntil;
    private int tries;

    /** The voters that set these two ends. While they keep their word, no other's can move an end later. */
    private int leastAgreeing;

    private int leastSettled;

    Consent(Neighbourhood neighbourhood) {
        this.neighbourhood = neighbourhood;
        votes = new long[2 * neighbourhood.size() + 2];
        leastAgreeing = neighbourhood.size();
        leastSettled = leastAgreeing;
    }

    boolean granted(long now, int voter, long until) {
        votes[2 * voter] = Slots.later(grantedUntil(voter), until);
        return onChange(now, voter);
    }

    boolean refused(long now, int voter, long until) {
        votes[2 * voter + 1] = until;
        return onChange(now, voter);
    }

    /** Due after any change of a voter's answer or wake time. Like the two above, it tells if an end may have moved. */
    boolean onChange(long now, int voter) {
        long agrees = agreesUntil(voter);
        boolean moves = voter == leastAgreeing
                || voter == leastSettled
                || agrees < unanimousUntil
                || Slots.later(agrees, refusedUntil(voter)) < settledUntil;
        if (moves) {
            recount();
        }
        if (settledUntil > now) {
            tries = 0;
        }
        return moves;
    }

    private long grantedUntil(int voter) {
        return votes[2 * voter];
    }

    private long refusedUntil(int voter) {
        return votes[2 * voter + 1];
    }

    private long agreesUntil(int voter) {
        return Slots.later(grantedUntil(voter), voter < neighbourhood.size() ? neighbourhood.silentUntil(voter) : 0);
    }

    private void recount() {
        int self = neighbourhood.size();
        long unanimous = grantedUntil(self);
        long settled = Math.max(unanimous, refusedUntil(self));
        int agreeing = self;
        int settling = self;
        for (int rank = 0; rank != self; rank++) {
            long agrees = Slots.later(grantedUntil(rank), neighbourhood.silentUntil(rank));
            long answered = Slots.later(agrees, refusedUntil(rank));
            agreeing = agrees < unanimous ? rank : agreeing;
            unanimous = Slots.earlier(unanimous, agrees);
            settling = answered < settled ? rank : settling;
            settled = Slots.earlier(settled, answered);
        }
        unanimousUntil = unanimous;
        settledUntil = settled;
        leastAgreeing = agreeing;
        leastSettled = settling;
    }

    /** A bit for each voter, modulo 64, whose falling asleep may move an end. */
    long pivots() {
        return 1L << leastAgreeing | 1L << leastSettled;
    }

    /** The colour is safe to use before this slot. */
    long unanimousUntil() {
        return unanimousUntil;
    }

    /** Before this slot there is nobody worth asking. */
    long settledUntil() {
        return settledUntil;
    }

    /** The question to those whose last answer does not reach past this slot. */
    InterestInColor question(long now, Claim wanted, long answerFrom) {
        BitSet ranks = neighboursToAsk(now);
        List<Integer> silent = tries == 0
                ? List.of()
                : ranks.stream().mapToObj(neighbourhood::idOf).toList();
        tries = Math.min(tries + 1, PROMPT_TRIES + MOST_DOUBLINGS);
        return new InterestInColor(wanted.colour(), wanted.end(), wanted.priority(), answerFrom, ranks, silent);
    }

    /** The frames to wait before repeating the last question. */
    int patience() {
        return 1 << Math.max(0, tries - PROMPT_TRIES);
    }

    private BitSet neighboursToAsk(long now) {
        long[] words = new long[neighbourhood.size() / Long.SIZE + 1];
        for (int rank = 0; rank != neighbourhood.size(); rank++) {
            long covered = Slots.later(agreesUntil(rank), refusedUntil(rank));
            // The sign bit, set unless the neighbour's sleep or answer reaches past this slot.
            words[rank / Long.SIZE] |= covered - 1 - now >>> Long.SIZE - 1 << rank;
        }
        return BitSet.valueOf(words);
    }

    boolean lacksOwnAnswer(long now) {
        return Slots.later(grantedUntil(neighbourhood.size()), refusedUntil(neighbourhood.size())) <= now;
    }
}
