package org.slotlease.engine.protocol;

import java.util.BitSet;
import java.util.List;
import org.slotlease.engine.protocol.LeaseMessage.Claim;
import org.slotlease.engine.protocol.LeaseMessage.InterestInColor;

/**
 * Who has agreed to one node's use of one colour, and until when. The voters are its neighbours, by rank, and last the
 * node itself. A neighbour agrees by a grant, or by sleeping until the wake time that it announced.
 */
final class Consent {
    /** So many questions in a row go out a frame apart, in case of loss. After that the voter is probably down. */
    private static final int PROMPT_TRIES = 4;

    private static final int MOST_DOUBLINGS = 6;

    private final Neighbourhood neighbourhood;
    private final long[] grantedUntil;
    private final long[] refusedUntil;
    private long unanimousUntil;
    private long settledUntil;
    private int tries;

    /** The voters that set these two ends. While they keep their word, no other's can move an end later. */
    private int leastAgreeing;

    private int leastSettled;

    Consent(Neighbourhood neighbourhood) {
        this.neighbourhood = neighbourhood;
        grantedUntil = new long[neighbourhood.size() + 1];
        refusedUntil = new long[neighbourhood.size() + 1];
        leastAgreeing = neighbourhood.size();
        leastSettled = leastAgreeing;
    }

    void granted(long now, int voter, long until) {
        grantedUntil[voter] = Math.max(grantedUntil[voter], until);
        onChange(now, voter);
    }

    void refused(long now, int voter, long until) {
        refusedUntil[voter] = until;
        onChange(now, voter);
    }

    /** Due after any change of a voter's answer or wake time. */
    void onChange(long now, int voter) {
        long agrees = agreesUntil(voter);
        if (voter == leastAgreeing
                || voter == leastSettled
                || agrees < unanimousUntil
                || Math.max(agrees, refusedUntil[voter]) < settledUntil) {
            recount();
        }
        if (settledUntil > now) {
            tries = 0;
        }
    }

    private long agreesUntil(int voter) {
        return Math.max(grantedUntil[voter], voter < neighbourhood.size() ? neighbourhood.silentUntil(voter) : 0);
    }

    private void recount() {
        int self = neighbourhood.size();
        long unanimous = grantedUntil[self];
        long settled = Math.max(unanimous, refusedUntil[self]);
        int agreeing = self;
        int settling = self;
        for (int rank = 0; rank < self; rank++) {
            long agrees = Math.max(grantedUntil[rank], neighbourhood.silentUntil(rank));
            long answered = Math.max(agrees, refusedUntil[rank]);
            agreeing = agrees < unanimous ? rank : agreeing;
            unanimous = Math.min(unanimous, agrees);
            settling = answered < settled ? rank : settling;
            settled = Math.min(settled, answered);
        }
        unanimousUntil = unanimous;
        settledUntil = settled;
        leastAgreeing = agreeing;
        leastSettled = settling;
    }

    /** The colour is safe to use before this slot. */
    long unanimousUntil() {
        return unanimousUntil;
    }

    /** Before this slot there is nobody worth asking. */
    long settledUntil() {
        return settledUntil;
    }

    /** The question to those whose last answer does not reach past the given slot. */
    InterestInColor question(long now, long past, Claim wanted, long answerFrom) {
        BitSet ranks = neighboursToAsk(now, past);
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

    private BitSet neighboursToAsk(long now, long past) {
        BitSet ranks = new BitSet(neighbourhood.size());
        for (int rank = 0; rank < neighbourhood.size(); rank++) {
            if (neighbourhood.silentUntil(rank) <= now && lacksAnswer(rank, past)) {
                ranks.set(rank);
            }
        }
        return ranks;
    }

    boolean lacksOwnAnswer(long past) {
        return lacksAnswer(neighbourhood.size(), past);
    }

    private boolean lacksAnswer(int voter, long past) {
        return Math.max(grantedUntil[voter], refusedUntil[voter]) <= past;
    }
}
