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

    /** The slot's senders, and then those who answer them. */
    private final BitSet[] byOffset = new BitSet[Schedule.MOST_CHANNELS];

    /** For each listener, the sender that it made out. */
    private final int[] caught;

    private final BitSet catching = new BitSet();

    Captures(int nodes, Propagation.Disturbance disturbance) {
        this.disturbance = disturbance;
        Arrays.setAll(byOffset, offset -> new BitSet());
        caught = new int[nodes];
    }

    void begin(int[] senders, IntUnaryOperator offsetOf) {
        sending.clear();
        catching.clear();
        Arrays.stream(senders).forEach(sending::set);
        putOnAir(senders, senders, offsetOf);
    }

    boolean isSending(int node) {
        return sending.get(node);
    }

    /** Tells whether the listener makes the sender out. One that sends makes nobody out, and nobody two at once. */
    boolean weigh(int listener, int sender, int offset) {
        if (sending.get(listener) || catching.get(listener) || drowns(listener, sender, offset)) {
            return false;
        }
        caught[listener] = sender;
        catching.set(listener);
        return true;
    }

    boolean hasCaught(int listener, int sender) {
        return catching.get(listener) && caught[listener] == sender;
    }

    /**
     * Each transmitter uses the channel of the sender in the same place: its own, or that of the child that it answers.
     */
    void putOnAir(int[] transmitters, int[] senders, IntUnaryOperator offsetOf) {
        Arrays.stream(byOffset).forEach(BitSet::clear);
        for (int i = 0; i < transmitters.length; i++) {
            byOffset[offsetOf.applyAsInt(senders[i])].set(transmitters[i]);
        }
    }

    boolean drowns(int listener, int transmitter, int offset) {
        return disturbance.drowns(listener, transmitter, byOffset[offset]);
    }
}
