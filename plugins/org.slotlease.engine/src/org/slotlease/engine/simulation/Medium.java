package org.slotlease.engine.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.slotlease.engine.network.Graph;
import org.slotlease.engine.network.Propagation;

/**
 * The radio channel. It knows the graph, whose radio is on and who transmits, and nothing of the protocol. A collision
 * is a slot in which a listening or sending node has two transmitters on its channel, among itself and its
 * neighbours. Where senders disturb further than they reach, it is one in which it loses a neighbour's frame to others.
 *
 * <p>Sets of nodes are bit sets, so one step covers up to 64 listeners.
 */
final class Medium {
    /** Whether an awake node's radio listens in a slot, and on which channel offset. */
    interface Tuning {
        Tuning ALWAYS = (node, slot) -> true;

        boolean listens(int node, long slot);

        /** Without this, every offset is 0 and nobody need be asked. */
        default boolean usesOffsets() {
            return false;
        }

        default int sendOffset(int node, long slot) {
            return 0;
        }

        default int listenOffset(int node, long slot) {
            return 0;
        }

        /** A bit for each that it may ever listen on. */
        default long listenOffsets(int node) {
            return -1;
        }
    }

    private static final int SILENT = -1;
    private static final int WORD_SHIFT = 6;

    private Graph graph;
    private final Tuning tuning;
    private final Observer observer;

    /** For each node that has sent, pairs of a word's index and the bits in it of the node and its neighbours. */
    private final long[][] reach;

    private final long[] on;
    private final long[] reached;
    private final BitSet collided = new BitSet();

    private final BitSet answersCollided = new BitSet();
    private final BitSet waiting = new BitSet();
    private final BitSet answered = new BitSet();
    private long collisions;
    private long slot;

    private final boolean usesOffsets;

    /** The offsets of this slot's senders, noted before a reply can change their minds. */
    private final int[] sendingOn;

    /** Spares most questions to the MACs, where each keeps to a few channels. */
    private final long[] listenOffsets;

    private final NodeSet lastSenders;

    // Used in a slot that may have collisions: who sends, and who sends or has a signal.
    private final BitSet sending = new BitSet();
    private final BitSet signalled = new BitSet();

    /** Null where only neighbours disturb each other. */
    private Captures captures;

    /** Whether a node may address one that is no longer its neighbour. */
    private boolean linksChange;

    Medium(Graph graph, Tuning tuning, Observer observer) {
        this.tuning = tuning;
        this.graph = graph;
        this.observer = observer;
        reach = new long[graph.size()][];
        on = new long[graph.size() / Long.SIZE + 1];
        Arrays.fill(on, -1);
        reached = new long[on.length];
        usesOffsets = tuning.usesOffsets();
        sendingOn = new int[usesOffsets ? graph.size() : 0];
        Arrays.fill(sendingOn, SILENT);
        listenOffsets = new long[sendingOn.length];
        Arrays.setAll(listenOffsets, tuning::listenOffsets);
        lastSenders = new NodeSet(sendingOn.length);
    }

    Graph graph() {
        return graph;
    }

    /** The nodes have moved, between two slots. */
    void relink(Graph links) {
        graph = links;
        linksChange = true;
        Arrays.fill(reach, null);
    }

    /** From now on, senders disturb as this says. */
    void use(Propagation.Disturbance disturbance) {
        captures = new Captures(graph.size(), disturbance);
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
        if (usesOffsets) {
            noteOffsets(now, senders, count);
        }
        slot = now;
        if (hasCollisions()) {
            collided.clear();
        }
        if (captures != null) {
            weighSignals(now, Arrays.copyOf(senders, count));
            return;
        }
        if (count < 2) {
            return;
        }
        clearAir();
        boolean overlap = false;
        for (int i = 0; i < count; i++) {
            overlap |= occupy(senders[i]);
        }
        if (overlap) {
            findCollisions(now, Arrays.copyOf(senders, count));
        }
    }

    void clearAir() {
        for (int word = 0; word != reached.length; word++) {
            reached[word] = 0;
        }
    }

    /** Adds a sender since the air was cleared, and tells whether it reaches an awake node that an earlier one does. */
    boolean occupy(int sender) {
        if (reach[sender] == null) {
            reach[sender] = reachOf(sender);
        }
        long[] pairs = reach[sender];
        long twice = 0;
        for (int at = 0; at != pairs.length; at += 2) {
            int word = (int) pairs[at];
            twice |= reached[word] & pairs[at + 1] & on[word];
            reached[word] |= pairs[at + 1];
        }
        return twice != 0;
    }

    private void noteOffsets(long now, int[] senders, int count) {
        while (!lastSenders.isEmpty()) {
            sendingOn[lastSenders.take()] = SILENT;
        }
        for (int i = 0; i < count; i++) {
            sendingOn[senders[i]] = tuning.sendOffset(senders[i], now);
            lastSenders.add(senders[i]);
        }
    }

    /** The slot that is on the air. */
    long slot() {
        return slot;
    }

    /** The offset of one of this slot's senders. */
    int offsetOf(int sender) {
        return usesOffsets ? sendingOn[sender] : 0;
    }

    private boolean mayBeTunedTo(int node, int sender) {
        return !usesOffsets || (listenOffsets[node] >> sendingOn[sender] & 1) != 0 || sendingOn[node] != SILENT;
    }

    private boolean isTunedTo(int node, int sender, long now) {
        return !usesOffsets
                || sendingOn[sender] == (sendingOn[node] == SILENT ? tuning.listenOffset(node, now) : sendingOn[node]);
    }

    private void findCollisions(long now, int[] senders) {
        sending.clear();
        signalled.clear();
        for (int sender : senders) {
            sending.set(sender);
            signalled.set(sender);
        }
        for (int sender : senders) {
            for (int listener : graph.neighbours(sender)) {
                if (mayBeTunedTo(listener, sender)
                        && (sending.get(listener) || listens(listener, now))
                        && isTunedTo(listener, sender, now)) {
                    collided.set(listener, signalled.get(listener));
                    signalled.set(listener);
                }
            }
        }
        report(now, collided);
    }

    private void weighSignals(long now, int[] senders) {
        captures.begin(senders, this::offsetOf);
        for (int sender : senders) {
            for (int listener : senders.length > 1 ? graph.neighbours(sender) : new int[0]) {
                if ((captures.isSending(listener) || listens(listener, now))
                        && isTunedTo(listener, sender, now)
                        && !captures.weigh(listener, sender, offsetOf(sender))) {
                    collided.set(listener);
                }
            }
        }
        report(now, collided);
    }

    private void report(long now, BitSet listeners) {
        for (int listener = listeners.nextSetBit(0); listener >= 0; listener = listeners.nextSetBit(listener + 1)) {
            collisions++;
            observer.collided(now, listener);
        }
    }

    boolean isGarbled(int listener, int sender) {
        return hasCollisions() && collided.get(listener) && (captures == null || !captures.hasCaught(listener, sender));
    }

    private boolean areLinked(int first, int second) {
        return !linksChange || graph.rank(first, second) >= 0;
    }

    boolean isOn(int node) {
        return (on[node >> WORD_SHIFT] & 1L << node) != 0;
    }

    private boolean listens(int node, long now) {
        return isOn(node) && tuning.listens(node, now);
    }

    /** Whether a neighbour would pick up a node's call, before the slot's senders are known. */
    boolean isReadyFor(int listener, int caller, long now) {
        return areLinked(listener, caller)
                && listens(listener, now)
                && (!usesOffsets || tuning.listenOffset(listener, now) == tuning.sendOffset(caller, now));
    }

    /** Whether a neighbour of one of this slot's senders has its radio turned to it. */
    boolean listensTo(int listener, int sender, long now) {
        return listens(listener, now) && isTunedTo(listener, sender, now) && areLinked(listener, sender);
    }

    /** Lists the ranks of the neighbours that {@link #listensTo} one of this slot's senders, and counts them. */
    int listListeners(int sender, long now, int[] ranks) {
        int[] neighbours = graph.neighbours(sender);
        int count = 0;
        for (int rank = 0; rank != neighbours.length; rank++) {
            ranks[count] = rank;
            // Without a branch, since which neighbours are awake is as good as random.
            count += (int) (on[neighbours[rank] >> WORD_SHIFT] >>> neighbours[rank]) & 1;
        }
        int tuned = tuning == Tuning.ALWAYS ? count : 0;
        for (int i = tuned; i < count; i++) {
            int node = neighbours[ranks[i]];
            if (mayBeTunedTo(node, sender) && tuning.listens(node, now) && isTunedTo(node, sender, now)) {
                ranks[tuned++] = ranks[i];
            }
        }
        return tuned;
    }

    /** Whether it can also make the sender out. */
    boolean hears(int listener, int sender, long now) {
        return !isGarbled(listener, sender) && listensTo(listener, sender, now);
    }

    boolean hasCollisions() {
        return !collided.isEmpty();
    }

    IntStream collidedNodes() {
        return collided.stream();
    }

    boolean collidedAt(int node) {
        return collided.get(node);
    }

    /** Whether this slot's transmission collided at any of the sender's neighbours. */
    boolean collidedAround(int sender, long now) {
        return !collided.isEmpty()
                && Arrays.stream(graph.neighbours(sender))
                        .anyMatch(listener -> isGarbled(listener, sender) && isTunedTo(listener, sender, now));
    }

    /** Acknowledgements have a part of the slot to themselves, in which only those who wait for one listen. */
    void beginAnswers() {
        answersCollided.clear();
        waiting.clear();
        answered.clear();
    }

    void awaitsAnswer(int sender) {
        waiting.set(sender);
    }

    void answer(long now, int parent) {
        int offset = usesOffsets ? tuning.listenOffset(parent, now) : 0;
        for (int listener : graph.neighbours(parent)) {
            if (offsetOf(listener) == offset) {
                if (waiting.get(listener) && answered.get(listener) && !answersCollided.get(listener)) {
                    answersCollided.set(listener);
                    collisions++;
                    observer.collided(now, listener);
                }
                answered.set(listener);
            }
        }
    }

    /** Whether answers must be weighed all together, instead of one by one. */
    boolean weighsSignals() {
        return captures != null;
    }

    /** Each of the parents answers the child in the same place. */
    void weighAnswers(long now, int[] children, int[] parents) {
        captures.putOnAir(parents, children, this::offsetOf);
        for (int i = 0; i < children.length; i++) {
            answersCollided.set(children[i], captures.drowns(children[i], parents[i], offsetOf(children[i])));
        }
        report(now, answersCollided);
    }

    boolean answersCollidedAt(int sender) {
        return answersCollided.get(sender);
    }

    /** Switches a radio between two slots. */
    void set(int node, boolean radioOn) {
        if (isOn(node) != radioOn) {
            on[node >> WORD_SHIFT] ^= 1L << node;
        }
    }

    long collisions() {
        return collisions;
    }
}
