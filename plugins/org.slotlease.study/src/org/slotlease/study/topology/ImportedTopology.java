package org.slotlease.study.topology;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.slotlease.study.data.Understanding;

/**
 * What a topology file says. Nodes stand in the file's order and have distinct names.
 *
 * @param links each pair of nodes at most once, the lower index first
 * @param listsLinks false for a position table, whose links follow from a radio range
 * @param range the radio range in metres, if the file has one
 * @param history the rows of a trace
 */
public record ImportedTopology(
        List<ImportedNode> nodes,
        List<ImportedLink> links,
        boolean listsLinks,
        OptionalDouble range,
        Optional<LinkHistory> history,
        Understanding understanding) {
    /** Ends the warning about a file's movement, which is moot once a class follows it. */
    public static final String UNUSED_MOVEMENT =
            ", and the topology has only the starting positions; a class follows it with 'moves'";

    public ImportedTopology {
        nodes = List.copyOf(nodes);
        links = List.copyOf(links);
    }

    /**
     * A node, with the line that introduces it.
     *
     * @param position where it starts
     * @param waypoints none if it never moves. Else they ascend in time from its starting position.
     */
    public record ImportedNode(
            String name,
            Optional<String> className,
            Optional<Coordinates> position,
            OptionalInt slot,
            int line,
            List<Waypoint> waypoints) {}

    /** In metres. */
    public record Coordinates(double x, double y, double z) {}

    /**
     * Where a node is, so many seconds from the start. It goes straight and evenly from each waypoint to the next, and
     * stands still before the first and after the last. Two at the same time are a jump.
     */
    public record Waypoint(double time, Coordinates at) {}

    /** Joins two nodes, by their indices, in both directions. The delivery ratio is above 0 and at most 1. */
    public record ImportedLink(int first, int second, double delivery) {}
}
