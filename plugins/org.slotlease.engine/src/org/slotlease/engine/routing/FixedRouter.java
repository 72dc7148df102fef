package org.slotlease.engine.routing;

import java.util.Arrays;
import java.util.BitSet;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Slots;

/** Prefers one of the neighbours that are a hop nearer, and takes the next while that one sleeps or after it fails. */
public final class FixedRouter implements Router {
    private final int[] parents;
    private final int[] ranks;
    private Route route;
    private int preferred;
    private int chosen;

    /** The parents come in order of preference, and the neighbours in order of id. */
    public FixedRouter(int[] parents, int[] neighbours, BitSet followers) {
        ranks = Arrays.stream(parents)
                .map(parent -> Arrays.binarySearch(neighbours, parent))
                .toArray();
        this.parents = parents.clone();
        route = new Route(parents.length == 0 ? Route.NOBODY : parents[0], followers);
    }

    @Override
    public Route route() {
        return route;
    }

    @Override
    public long parentAwakeFrom(long from, Mac mac) {
        return parents.length == 0 ? Frame.NEVER : Slots.later(from, mac.firstParentWakeTime());
    }

    @Override
    public int nextHop(long now, Mac mac) {
        for (int tried = 0; tried != parents.length; tried++) {
            chosen = preferred + tried - (preferred + tried < parents.length ? 0 : parents.length);
            if (mac.wakeTimeAt(ranks[chosen]) <= now) {
                return parents[chosen];
            }
        }
        return Route.NOBODY;
    }

    @Override
    public void onGivenUp(int parent) {
        preferred = (chosen + 1) % parents.length;
        route = parents[preferred] == route.parent() ? route : new Route(parents[preferred], route.followers());
    }
}
