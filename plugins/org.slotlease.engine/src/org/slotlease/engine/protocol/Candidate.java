package org.slotlease.engine.protocol;

/** A node that asked for a colour until {@code end}. */
record Candidate(int id, double priority, long end) {
    /** The higher priority wins, and then the lower id. */
    boolean outranks(Candidate other) {
        return priority > other.priority || priority == other.priority && id < other.id;
    }
}
