package org.slotlease.engine.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.slotlease.engine.network.Graph;

/**
 * The radio channel. It knows the graph, whose radio is on and who transmits, and nothing of the protocol. A collision
 * is a slot in which an awake node has two transmitters among itself and its neighbours.
 *
 * <p>Sets of nodes are bit sets, so one step covers up to 64 listeners. Receptions are not counted one by one: a node
 * hears what its neighbours transmit while it is on.
 */
final class Medium {
    private final Graph graph;
    private final Observer observer;

    /** For each node, pairs of a word's index and the bits in it of the node and its neighbours. */
    private final long[][] reach;

    private final long[] on;
    private final long[] reached;
    private final BitSet collided = new BitSet();
    private final long[] transmitted;
    private final long[] received;
    private long collisions;

    Medium(Graph graph, Observer observer) {
        this.graph = graph;
        this.observer = observer;
        reach = new long[graph.size()][];
        Arrays.setAll(reach, this::reachOf);
        on = new long[graph.size() / Long.SIZE + 1];
        Arrays.fill(on, -1);
        reached = new long[on.length];
        transmitted = new long[graph.size()];
        received = new long[graph.size()];
    }

    private long[] reachOf(int node) {
        int[] nodes = IntStream.concat(IntStream.of(node), Arrays.stream(graph.neighbours(node)))
                .sorted()
                .toArray();
        long[] pairs = new long[2 * nodes.length];
        int length = 0;
        for (int member : nodes) {
            if (length == 0 || pairs[length - 2] != member / Long.SIZE) {
                pairs[length] = member / Long.SIZE;
                length += 2;
            }
            pairs[length - 1] |= 1L << member;
        }
        return Arrays.copyOf(pairs, length);
    }

    /** Puts one slot's transmissions on the air together. */
    void transmit(long now, int[] senders, int count) {
        collided.clear();
        Arrays.fill(reached, 0);
        long twice = 0;
        for (int i = 0; i < count; i++) {
            transmitted[senders[i]]++;
            long[] pairs = reach[senders[i]];
            for (int at = 0; at != pairs.length; at += 2) {
                int word = (int) pairs[at];
                twice |= reached[word] & pairs[at + 1] & on[word];
                reached[word] |= pairs[at + 1];
            }
        }
        if (twice != 0) {
            findCollisions(now, Arrays.copyOf(senders, count));
        }
    }

    private void findCollisions(long now, int[] senders) {
        BitSet signalled = new BitSet();
        Arrays.stream(senders).forEach(signalled::set);
        for (int sender : senders) {
            for (int listener : graph.neighbours(sender)) {
                if (signalled.get(listener) && isOn(listener)) {
                    collided.set(listener);
                    // It spends the slot receiving once, or transmitting.
                    received[listener]--;
                }
                signalled.set(listener);
            }
        }
        collisions += collided.cardinality();
        collided.stream().forEach(listener -> observer.collided(now, listener));
    }

    boolean isOn(int node) {
        return (on[node / Long.SIZE] & 1L << node) != 0;
    }

    /** Whether a neighbour of one of this slot's senders can make it out. */
    boolean hears(int listener) {
        return isOn(listener) && !collided.get(listener);
    }

    /** Whether this slot's transmission collided at any of the sender's neighbours. */
    boolean collidedAround(int sender) {
        return !collided.isEmpty() && Arrays.stream(graph.neighbours(sender)).anyMatch(collided::get);
    }

    /** Switches a radio between two slots. */
    void set(int node, boolean radioOn) {
        if (isOn(node) != radioOn) {
            on[node / Long.SIZE] ^= 1L << node;
            received[node] += radioOn ? -transmittedNear(node) : transmittedNear(node);
        }
    }

    private long transmittedNear(int node) {
        long total = 0;
        for (int neighbour : graph.neighbours(node)) {
            total += transmitted[neighbour];
        }
        return total;
    }

    long transmitSlots(int node) {
        return transmitted[node];
    }

    long receiveSlots(int node) {
        return received[node] + (isOn(node) ? transmittedNear(node) : 0);
    }

    long collisions() {
        return collisions;
    }
}
