package org.slotlease.engine.verify;

import java.util.ArrayList;
import java.util.List;

/**
 * One thing that the search made happen.
 *
 * @param detail for an offer the slots slept, for a change the colour, and for a loss the node that missed the messages
 * @param before the choice before it, or null
 */
public record Choice(long slot, Kind kind, int node, long detail, Choice before) {
    /** What can happen in a node's own slot. */
    public enum Kind {
        CRASH,
        OFFER,
        LOSS,
        /** An adaptive node claims a colour, or gives it up. It counts as an offer. */
        CHANGE,
        /** An adaptive node bids for its own colour like a borrower, or ends that. It counts as an offer. */
        WAIVER,
        /** An adaptive node gives its colour up in its first turn. Any number may. */
        FIRST_LEND
    }

    /** From the first to the given one. */
    static List<Choice> path(Choice last) {
        List<Choice> path = new ArrayList<>();
        for (Choice choice = last; choice != null; choice = choice.before) {
            path.add(0, choice);
        }
        return path;
    }
}
