package org.slotlease.engine.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slotlease.engine.scenario.Position;

/** Links the nodes that are within range of each other, comparing only those in adjoining cells of a lattice. */
final class UnitDisk {
    /** Nodes exactly a range apart are linked, however their coordinates were rounded. */
    static final double ROUNDING_SLACK = 1 + 1e-9;

    private record Cell(long column, long row) implements Comparable<Cell> {
        // Comparable, so that the map stays quick when many cells share a hash code.
        @Override
        public int compareTo(Cell other) {
            return column == other.column ? Long.compare(row, other.row) : Long.compare(column, other.column);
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
        Map<Cell, List<Integer>> placed = new HashMap<>();
        for (int node = 0; node < positions.size(); node++) {
            Position here = positions.get(node);
            Cell home = new Cell((long) Math.floor(here.x() / reach), (long) Math.floor(here.y() / reach));
            for (int adjoining = 0; adjoining < 9; adjoining++) {
                Cell cell = new Cell(home.column() + adjoining % 3 - 1, home.row() + adjoining / 3 - 1);
                for (int other : placed.getOrDefault(cell, List.of())) {
                    if (here.squaredDistanceTo(positions.get(other)) <= reach * reach) {
                        graph.link(node, other);
                    }
                }
            }
            placed.computeIfAbsent(home, cell -> new ArrayList<>()).add(node);
        }
    }
}
