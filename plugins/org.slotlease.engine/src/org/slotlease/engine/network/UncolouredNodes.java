package org.slotlease.engine.network;

import java.util.Arrays;

/**
 * The nodes that wait for a colour, in a heap: first the one that sees most colours, then by an order fixed at first.
 */
final class UncolouredNodes {
    private static final long ONE_COLOUR = 1L << Integer.SIZE;

    /** A key holds the colours seen in its upper half, and the node's place in the order in its lower. */
    private final long[] heap;

    private final int[] nodeOfOrder;
    private final int[] orderOfNode;
    private final int[] placeOfOrder;
    private int size;

    /** Ties go to the node with the larger crowd, and then to the lower id. */
    UncolouredNodes(int[] nodes, int[] crowds) {
        size = nodes.length;
        long[] ascending = Arrays.stream(nodes)
                .mapToLong(node -> crowds[node] * ONE_COLOUR + Integer.MAX_VALUE - node)
                .sorted()
                .toArray();
        heap = new long[size];
        nodeOfOrder = new int[size];
        placeOfOrder = new int[size];
        orderOfNode = new int[crowds.length];
        for (int order = 0; order < size; order++) {
            nodeOfOrder[order] = Integer.MAX_VALUE - (int) ascending[order];
            orderOfNode[nodeOfOrder[order]] = order;
            put(size - 1 - order, order);
        }
    }

    int size() {
        return size;
    }

    /** The node sees one more colour. */
    void raise(int node) {
        int place = placeOfOrder[orderOfNode[node]];
        long key = heap[place] + ONE_COLOUR;
        for (; place > 0 && heap[(place - 1) / 2] < key; place = (place - 1) / 2) {
            put(place, heap[(place - 1) / 2]);
        }
        put(place, key);
    }

    int takeFirst() {
        int first = nodeOfOrder[(int) heap[0]];
        long key = heap[--size];
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            child += child + 1 < size && heap[child + 1] > heap[child] ? 1 : 0;
            if (heap[child] < key) {
                break;
            }
            put(place, heap[child]);
            place = child;
        }
        put(place, key);
        return first;
    }

    private void put(int place, long key) {
        heap[place] = key;
        placeOfOrder[(int) key] = place;
    }
}
