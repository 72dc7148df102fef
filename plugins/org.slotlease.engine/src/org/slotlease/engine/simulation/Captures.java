package org.slotlease.engine.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.slotlease.engine.network.Propagation;
import org.slotlease.engine.scenario.Schedule;

/** Which frames of one slot survive the other senders on their channel, where these disturb by distance or strength. */
final class Captures {
    private final Propagation.Disturbance disturbance;
    private final BitSet sending = new BitSet();
    private final BitSet[] byOffset = new BitSet[Schedule.MOST_CHANNELS];
    private final BitSet[] answersByOffset = new BitSet[Schedule.MOST_CHANNELS];

    /** For each listener, the sender that it made out. */
    private final int[] caught;

    private final BitSet catching = new BitSet();

    Captures(int nodes, Propagation.Disturbance disturbance) {
        this.disturbance = disturbance;
        Arrays.setAll(byOffset, offset -> new BitSet());
        Arrays.setAll(answersByOffset, offset -> new BitSet());
        caught = new int[nodes];
    }

    void begin(int[] senders, IntUnaryOperator offsetOf) {
        sending.clear();
        catching.clear();
        Arrays.stream(byOffset).forEach(BitSet::clear);
        for (int sender : senders) {
            sending.set(sender);
            byOffset[offsetOf.applyAsInt(sender)].set(sender);
        }
    }

    boolean isSending(int node) {
        return sending.get(node);
    }

    /** Tells whether the listener makes the sender out. One that sends makes nobody out, and nobody two at once. */
    boolean weigh(int listener, int sender, int offset) {
        if (sending.get(listener) || catching.get(listener) || disturbance.drowns(listener, sender, byOffset[offset])) {
            return false;
        }
        caught[listener] = sender;
        catching.set(listener);
        return true;
    }

    boolean hasCaught(int listener, int sender) {
        return catching.get(listener) && caught[listener] == sender;
    }

    /** A parent answers on its child's channel. */
    void beginAnswers(int[] parents, int[] children, IntUnaryOperator offsetOf) {
        Arrays.stream(answersByOffset).forEach(BitSet::clear);
        for (int i = 0; i < parents.length; i++) {
            answersByOffset[offsetOf.applyAsInt(children[i])].set(parents[i]);
        }
    }

    boolean drowns(int child, int parent, int offset) {
        return disturbance.drowns(child, parent, answersByOffset[offset]);
    }
}
