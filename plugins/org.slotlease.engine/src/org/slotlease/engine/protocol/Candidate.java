package org.slotlease.engine.protocol;

/** A node that asked for a colour until {@code end}. */
record Candidate(int id, double rate, long end) {
    /** The higher rate wins, and then the lower id. */
    boolean outranks(Candidate other) {
        return rate > other.rate || rate == other.rate && id < other.id;
    }
}
