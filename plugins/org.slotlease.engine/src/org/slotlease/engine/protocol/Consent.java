package org.slotlease.engine.protocol;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Who has agreed to one node's use of one colour, and until when. The voters are its neighbours, by rank, and last the
 * node itself. A neighbour agrees by a grant, or by sleeping until the wake time that it announced.
 */
final class Consent {
    private final Neighbourhood neighbourhood;
    private final long[] grantedUntil;
    private final long[] refusedUntil;
    private long unanimousUntil;
    private long settledUntil;

    Consent(Neighbourhood neighbourhood) {
        this.neighbourhood = neighbourhood;
        grantedUntil = new long[neighbourhood.size() + 1];
        refusedUntil = new long[neighbourhood.size() + 1];
    }

    void granted(int voter, long until) {
        grantedUntil[voter] = until;
        recount();
    }

    void refused(int voter, long until) {
        refusedUntil[voter] = until;
        recount();
    }

    void forget() {
        Arrays.fill(grantedUntil, 0);
        Arrays.fill(refusedUntil, 0);
        recount();
    }

    /** Due after any change of a neighbour's wake time. */
    void recount() {
        unanimousUntil = Long.MAX_VALUE;
        settledUntil = Long.MAX_VALUE;
        for (int voter = 0; voter < grantedUntil.length; voter++) {
            unanimousUntil = Math.min(unanimousUntil, agreesUntil(voter));
            settledUntil = Math.min(settledUntil, answerHoldsUntil(voter));
        }
    }

    /** The colour is safe to use before this slot. */
    long unanimousUntil() {
        return unanimousUntil;
    }

    /** Before this slot there is nobody worth asking. */
    long settledUntil() {
        return settledUntil;
    }

    BitSet neighboursToAsk(long now) {
        BitSet ranks = new BitSet();
        for (int rank = 0; rank < neighbourhood.size(); rank++) {
            ranks.set(rank, answerHoldsUntil(rank) <= now);
        }
        return ranks;
    }

    boolean lacksOwnGrant(long now) {
        return answerHoldsUntil(neighbourhood.size()) <= now;
    }

    private long agreesUntil(int voter) {
        return Math.max(grantedUntil[voter], voter < neighbourhood.size() ? neighbourhood.wakeTime(voter) : 0);
    }

    private long answerHoldsUntil(int voter) {
        return Math.max(agreesUntil(voter), refusedUntil[voter]);
    }
}
