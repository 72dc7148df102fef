package org.slotlease.engine.simulation;

/** The topics that each node heeds, side by side, so that a message finds its hearers without a look at any. */
final class Heeding {
    /** None while a node sleeps. */
    private final int[] topics;

    Heeding(int nodes) {
        topics = new int[nodes];
    }

    int touch(int node) {
        return topics[node];
    }

    /** Due when the node has acted, and when it wakes. */
    void note(Station station, long now) {
        topics[station.id] = station.mac.wakeTime() > now ? 0 : station.mac.heededTopics();
    }

    /** Lists the places of those of the nodes that heed any of these topics, and counts them. */
    int list(int[] nodes, int about, int[] places) {
        int count = 0;
        for (int place = 0; place != nodes.length; place++) {
            places[count] = place;
            int shared = topics[nodes[place]] & about;
            // One unless they share none, without a branch.
            count += (shared | -shared) >>> Integer.SIZE - 1;
        }
        return count;
    }
}
