package org.slotlease.engine.simulation;

/** Nodes that wait to be looked at, each once. */
final class NodeSet {
    private final int[] nodes;
    private final boolean[] contained;
    private int size;

    NodeSet(int capacity) {
        nodes = new int[capacity];
        contained = new boolean[capacity];
    }

    void add(int node) {
        if (!contained[node]) {
            contained[node] = true;
            nodes[size++] = node;
        }
    }

    boolean contains(int node) {
        return contained[node];
    }

    boolean isEmpty() {
        return size == 0;
    }

    int size() {
        return size;
    }

    /** They fill the start of this array, and are taken from the end. */
    int[] nodes() {
        return nodes;
    }

    void clear() {
        while (size != 0) {
            take();
        }
    }

    int take() {
        int node = nodes[--size];
        contained[node] = false;
        return node;
    }
}
