package org.slotlease.engine.network;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Who hears whom: an undirected graph without loops, on nodes numbered from 0. */
public final class Graph {
    private final int[][] neighbours;

    private Graph(int[][] neighbours) {
        this.neighbours = neighbours;
    }

    public int size() {
        return neighbours.length;
    }

    /** In ascending order. The array is shared for speed and must not be changed. */
    public int[] neighbours(int node) {
        return neighbours[node];
    }

    /** A neighbour's place among the node's neighbours, or a negative number for any other node. */
    public int rank(int node, int neighbour) {
        return Arrays.binarySearch(neighbours[node], neighbour);
    }

    /** For each node, its rank among the neighbours of each of its neighbours. */
    public int[][] ranksAtNeighbours() {
        int[] met = new int[size()];
        int[][] ranks = new int[size()][];
        for (int node = 0; node < ranks.length; node++) {
            ranks[node] = new int[neighbours[node].length];
            for (int rank = 0; rank < ranks[node].length; rank++) {
                ranks[node][rank] = met[neighbours[node][rank]]++;
            }
        }
        return ranks;
    }

    /** Each node's hops from the nearest source, or -1 if none can be reached. */
    public int[] hopsFrom(IntPredicate isSource) {
        int[] hops = new int[size()];
        int[] queue = new int[size()];
        int end = 0;
        for (int node = 0; node < hops.length; node++) {
            hops[node] = isSource.test(node) ? 0 : -1;
            if (hops[node] == 0) {
                queue[end++] = node;
            }
        }
        for (int next = 0; next < end; next++) {
            for (int other : neighbours[queue[next]]) {
                if (hops[other] < 0) {
                    hops[other] = hops[queue[next]] + 1;
                    queue[end++] = other;
                }
            }
        }
        return hops;
    }

    /** Without the links of the nodes that fail the test. */
    public Graph among(IntPredicate present) {
        int[][] kept = new int[size()][];
        Arrays.setAll(
                kept,
                node -> present.test(node)
                        ? Arrays.stream(neighbours[node]).filter(present).toArray()
                        : new int[0]);
        return new Graph(kept);
    }

    public boolean hasSameLinksAs(Graph other) {
        return Arrays.deepEquals(neighbours, other.neighbours);
    }

    public boolean isConnected() {
        return Arrays.stream(hopsFrom(node -> node == 0)).allMatch(hops -> hops >= 0);
    }

    public int maxDegree() {
        return Arrays.stream(neighbours).mapToInt(row -> row.length).max().orElse(0);
    }

    public long linkCount() {
        return Arrays.stream(neighbours).mapToLong(row -> row.length).sum() / 2;
    }

    /** Visits every other node that is one or two hops away, once for each path to it. */
    public void forEachWithinTwoHops(int node, IntConsumer visitor) {
        for (int near : neighbours[node]) {
            visitor.accept(near);
            for (int far : neighbours[near]) {
                if (far != node) {
                    visitor.accept(far);
                }
            }
        }
    }

    /** Collects links. A link given twice counts once. */
    public static final class Builder {
        private final int[][] rows;
        private final int[] degrees;

        public Builder(int size) {
            rows = new int[size][0];
            degrees = new int[size];
        }

        public Builder link(int first, int second) {
            append(first, second);
            append(second, first);
            return this;
        }

        private void append(int node, int neighbour) {
            if (degrees[node] == rows[node].length) {
                rows[node] = Arrays.copyOf(rows[node], Math.max(8, 2 * degrees[node]));
            }
            rows[node][degrees[node]++] = neighbour;
        }

        public Graph build() {
            int[][] sorted = new int[rows.length][];
            Arrays.setAll(sorted, node -> sortedAndDistinct(rows[node], degrees[node]));
            return new Graph(sorted);
        }

        private static int[] sortedAndDistinct(int[] row, int length) {
            Arrays.sort(row, 0, length);
            int kept = 0;
            for (int i = 0; i < length; i++) {
                if (kept == 0 || row[i] != row[kept - 1]) {
                    row[kept++] = row[i];
                }
            }
            return Arrays.copyOf(row, kept);
        }
    }
}
