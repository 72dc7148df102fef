package org.slotlease.engine.verify;

import java.util.Arrays;
import org.slotlease.engine.verify.Automaton.State;

/** The state of every node and the choices still allowed. Two worlds are the same however they came about. */
final class World {
    final State[] nodes;
    final Choice lastChoice;
    private final int[] left;

    World(State[] nodes, SearchBounds bounds) {
        this(nodes, new int[] {bounds.crashes(), bounds.offers(), bounds.losses()}, null);
    }

    private World(State[] nodes, int[] left, Choice lastChoice) {
        this.nodes = nodes;
        this.left = left;
        this.lastChoice = lastChoice;
    }

    boolean allows(Choice.Kind kind) {
        return kind == Choice.Kind.FIRST_LEND || left[budgetOf(kind)] > 0;
    }

    private static int budgetOf(Choice.Kind kind) {
        return (kind == Choice.Kind.CHANGE || kind == Choice.Kind.WAIVER ? Choice.Kind.OFFER : kind).ordinal();
    }

    World with(int node, State state) {
        if (nodes[node] == state) {
            return this;
        }
        State[] changed = nodes.clone();
        changed[node] = state;
        return new World(changed, left, lastChoice);
    }

    World choosing(long slot, Choice.Kind kind, int node, long detail) {
        int[] fewer = left.clone();
        if (kind != Choice.Kind.FIRST_LEND) {
            fewer[budgetOf(kind)]--;
        }
        return new World(nodes, fewer, new Choice(slot, kind, node, detail, lastChoice));
    }

    /** Every node is taken to have a packet for every slot that it may use, which can only add collisions. */
    boolean transmits(int node, long slot) {
        return nodes[node].node.nextDataSlot(slot) == slot;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof World world && Arrays.equals(nodes, world.nodes) && Arrays.equals(left, world.left);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(nodes) + Arrays.hashCode(left);
    }
}
