package org.slotlease.engine.network;

import java.util.BitSet;
import java.util.List;
import org.slotlease.engine.scenario.Position;

/** Weighs a frame's signal against the noise and all other senders. Each pair's strength is worked out once. */
final class SignalSums implements Propagation.Disturbance {
    private final Signals signals;
    private final List<Position> positions;
    private final Graph links;
    private final double noise;
    private final double capture;
    private final double[][] strengths;

    SignalSums(Signals signals, List<Position> positions, Graph links) {
        this.signals = signals;
        this.positions = positions;
        this.links = links;
        noise = signals.noise();
        capture = signals.capture();
        strengths = new double[links.size()][];
    }

    @Override
    public boolean drowns(int listener, int sender, BitSet onAir) {
        double against = noise;
        for (int other = onAir.nextSetBit(0); other >= 0; other = onAir.nextSetBit(other + 1)) {
            against += other == sender || other == listener ? 0 : strength(listener, other);
        }
        return strength(listener, sender) < capture * against;
    }

    /** A listed link works at any distance, as if it were just in range. */
    private double strength(int listener, int sender) {
        if (strengths[listener] == null) {
            strengths[listener] = new double[strengths.length];
        }
        if (strengths[listener][sender] == 0) {
            strengths[listener][sender] =
                    Math.max(links.rank(listener, sender) >= 0 ? 1 : 0, signals.strength(positions, listener, sender));
        }
        return strengths[listener][sender];
    }
}
