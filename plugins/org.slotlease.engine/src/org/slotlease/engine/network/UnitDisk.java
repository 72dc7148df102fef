package org.slotlease.engine.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slotlease.engine.scenario.Position;

/** Links the nodes that are within range of each other, comparing only those in adjoining squares of a lattice. */
final class UnitDisk {
    /** Nodes exactly a range apart are linked, however their coordinates were rounded. */
    static final double ROUNDING_SLACK = 1 + 1e-9;

    /** The squares to the right of one and above it. Together with their mirror images they surround it. */
    private static final int[][] FORWARD = {{1, -1}, {1, 0}, {1, 1}, {0, 1}};

    private record Square(long column, long row) {
        // A record's own hash code is the same along whole diagonals of a large field.
        @Override
        public int hashCode() {
            return Long.hashCode(column * 0x9E3779B97F4A7C15L + row);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Square square && column == square.column && row == square.row;
        }
    }

    /** The nodes of a square. Their places are copied, so that they lie together in memory. */
    private static final class Members {
        private static final int AXES = 3;

        private int[] nodes = new int[2];
        private double[] places = new double[AXES * nodes.length];
        private int count;

        void add(int node, Position place) {
            if (count == nodes.length) {
                nodes = Arrays.copyOf(nodes, 2 * count);
                places = Arrays.copyOf(places, AXES * nodes.length);
            }
            places[AXES * count] = place.x();
            places[AXES * count + 1] = place.y();
            places[AXES * count + 2] = place.z();
            nodes[count++] = node;
        }

        Position place(int member) {
            return new Position(places[AXES * member], places[AXES * member + 1], places[AXES * member + 2]);
        }

        void link(Members others, double reach, Graph.Builder graph) {
            for (int member = 0; member < count; member++) {
                for (int other = others == this ? member + 1 : 0; other < others.count; other++) {
                    if (place(member).squaredDistanceTo(others.place(other)) <= reach * reach) {
                        graph.link(nodes[member], others.nodes[other]);
                    }
                }
            }
        }
    }

    private UnitDisk() {}

    /** The links of a graph, and one between any two nodes within the distance. */
    static Graph beside(Graph links, List<Position> positions, double distance) {
        Graph.Builder graph = new Graph.Builder(links.size());
        for (int node = 0; node < links.size(); node++) {
            for (int other : links.neighbours(node)) {
                graph.link(node, other);
            }
        }
        link(positions, distance, graph);
        return graph.build();
    }

    static void link(List<Position> positions, double range, Graph.Builder graph) {
        double reach = range * ROUNDING_SLACK;
        Map<Square, Members> squares = new HashMap<>();
        for (int node = 0; node < positions.size(); node++) {
            Position here = positions.get(node);
            Square home = new Square((long) Math.floor(here.x() / reach), (long) Math.floor(here.y() / reach));
            squares.computeIfAbsent(home, empty -> new Members()).add(node, here);
        }
        squares.forEach((square, members) -> {
            members.link(members, reach, graph);
            for (int[] step : FORWARD) {
                Members others = squares.get(new Square(square.column() + step[0], square.row() + step[1]));
                if (others != null) {
                    members.link(others, reach, graph);
                }
            }
        });
    }
}
