package org.slotlease.engine.scenario;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Which nodes there are and who hears whom. Classes are named by their index in the scenario. */
public sealed interface Topology {
    /** The nodes, in order, as runs of one class. */
    List<Group> groups();

    default int nodeCount() {
        return groups().stream().mapToInt(Group::count).sum();
    }

    /** How many nodes each class has. */
    default long[] classSizes(int classes) {
        long[] sizes = new long[classes];
        groups().forEach(group -> sizes[group.classIndex()] += group.count());
        return sizes;
    }

    /** Nodes placed uniformly and independently in a rectangle. */
    record Random(double width, double height, double range, List<Group> groups) implements Topology {}

    /** Nodes that fill a square lattice row by row, in the order listed or shuffled. */
    record Grid(int columns, double spacing, double range, boolean shuffled, List<Group> groups) implements Topology {}

    /** Named nodes with the listed links and, given a range, the links that their positions imply. */
    record Explicit(List<Node> nodes, List<Link> links, OptionalDouble range) implements Topology {
        @Override
        public List<Group> groups() {
            return nodes.stream().map(node -> new Group(node.classIndex(), 1)).toList();
        }

        @Override
        public int nodeCount() {
            return nodes.size();
        }
    }

    /** A number of nodes of one class. */
    record Group(int classIndex, int count) {}

    /** A node of an explicit topology. A stated slot pins its colour. */
    record Node(String name, int classIndex, OptionalInt slot, Optional<Position> position) {}

    /** A symmetric link between two nodes, by index. */
    record Link(int first, int second) {}
}
