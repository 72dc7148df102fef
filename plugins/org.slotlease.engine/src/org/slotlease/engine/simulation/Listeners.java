package org.slotlease.engine.simulation;

/**
 * The neighbours that have their radios turned to one of this slot's senders, by their ranks. A frame's messages and
 * its energy go to the same ones, so they are listed only once.
 */
final class Listeners {
    private static final int NOBODY = -1;

    private final Medium medium;
    private final int[] ranks;
    private int count;
    private int sender = NOBODY;
    private long slot;

    Listeners(Medium medium) {
        this.medium = medium;
        ranks = new int[medium.graph().size()];
    }

    /** Lists them, and counts them. */
    int list(int node, long now) {
        if (sender != node || slot != now) {
            sender = node;
            slot = now;
            count = medium.listListeners(node, now, ranks);
        }
        return count;
    }

    int rank(int place) {
        return ranks[place];
    }

    /** One of them may have turned its radio elsewhere. */
    void doubt() {
        sender = NOBODY;
    }
}
