package org.slotlease.engine.scenario;

import java.util.List;
import java.util.Map;

/** How the nodes of a class move, in metres and seconds. */
public sealed interface Motion {
    Motion STILL = new Still();

    /** They stay where the topology puts them. */
    record Still() implements Motion {}

    /** Straight from one random place in the field to the next, with a speed and a pause drawn for each leg. */
    record Wandering(Range speed, Range pause) implements Motion {}

    /** Straight from each of a node's waypoints to its next. The keys are names, and other nodes stand still. */
    record Recorded(Map<String, List<Waypoint>> tracks) implements Motion {}

    /** Where a node is at a time. */
    record Waypoint(double time, Position position) {}
}
