package org.slotlease.engine.simulation;

import org.slotlease.engine.mac.Route;
import org.slotlease.engine.network.Graph;

/**
 * The neighbours that have their radios turned to one of this slot's senders, by their ranks. A frame's messages and
 * its energy go to the same ones, so they are listed only once.
 */
final class Listeners {
    private final Medium medium;

    /** They are quicker to ask than the MACs. Null if there are none, or if all that are awake listen. */
    private final Plans plans;

    /** Of the graph that the run began with. */
    private final Graph graph;

    /** Null until a message is sent. */
    private int[][] ranksAtNeighbours;

    private final int[] ranks;
    private boolean inDoubt;
    private int count;
    private int sender = Route.NOBODY;
    private long slot;

    Listeners(Medium medium, Plans plans) {
        this.plans = plans;
        this.medium = medium;
        graph = medium.graph();
        ranks = new int[medium.graph().size()];
    }

    /** Lists them, and counts them. */
    int list(int node, long now) {
        boolean isNew = sender != node || slot != now;
        if (isNew && plans != null) {
            count = plans.listListeners(medium.graph().neighbours(node), now, ranks);
        } else if (isNew || inDoubt) {
            count = medium.listListeners(node, now, ranks);
        }
        sender = node;
        slot = now;
        inDoubt = false;
        return count;
    }

    /** They fill the start of this array. */
    int[] ranks() {
        return ranks;
    }

    int rank(int place) {
        return ranks[place];
    }

    /** A node's rank at each of its neighbours, where none roams. */
    int[] ranksOf(int node) {
        if (ranksAtNeighbours == null) {
            ranksAtNeighbours = graph.ranksAtNeighbours();
        }
        return ranksAtNeighbours[node];
    }

    /** One of them may have turned its radio elsewhere. */
    void doubt() {
        inDoubt = true;
    }
}
