package org.slotlease.engine.theory;

import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.TrafficClass;

/** The share of its packets that a class loses to overflow in the long run, without borrowed slots. */
public final class ExpectedLoss {
    private static final int RATE_SAMPLES = 16;
    private static final int BUFFER_SAMPLES = 8;

    private ExpectedLoss() {}

    /** For a class that sends in its own slots and never sleeps. */
    public static double ofPlainTdma(TrafficClass nodes, Frame frame) {
        return overClass(nodes, (rate, buffer) -> plain(rate * frame.seconds(), buffer));
    }

    /** For a class that lends whenever it may. No sleep outlasts the run's {@code horizon} slots. */
    public static double ofLenders(TrafficClass nodes, LeaseLength lease, long horizon) {
        return overClass(
                nodes,
                (rate, buffer) -> lender(rate, buffer, Math.min(lease.slots(rate, buffer), horizon), lease.frame()));
    }

    private static double plain(double packetsPerFrame, int buffer) {
        return Poisson.expectedOverflow(packetsPerFrame, buffer) / packetsPerFrame;
    }

    /**
     * One cycle runs from offer to offer: the frames up to the first own slot after waking and then, if nothing was
     * sensed between waking and that slot, further frames until one brings a packet.
     */
    private static double lender(double rate, int buffer, long sleep, Frame frame) {
        double perFrame = rate * frame.seconds();
        if (sleep == 0) {
            return plain(perFrame, buffer);
        }
        long flush = frame.nextSlot(0, sleep + 1);
        double untilFlush = rate * flush * frame.slotSeconds();
        double nothingNew = StrictMath.exp(-rate * (flush - sleep - 1) * frame.slotSeconds());
        double idleFrames = nothingNew / -StrictMath.expm1(-perFrame);
        double lost =
                Poisson.expectedOverflow(untilFlush, buffer) + idleFrames * Poisson.expectedOverflow(perFrame, buffer);
        return lost / (untilFlush + idleFrames * perFrame);
    }

    private interface NodeLoss {
        double at(double rate, int buffer);
    }

    /** The midpoint rule over the class's ranges, each node weighted by its traffic. */
    private static double overClass(TrafficClass nodes, NodeLoss loss) {
        if (nodes.rate().high() == 0) {
            return 0;
        }
        int rates = nodes.rate().low() == nodes.rate().high() ? 1 : RATE_SAMPLES;
        int buffers = (int)
                Math.min(BUFFER_SAMPLES, nodes.buffer().high() - nodes.buffer().low() + 1);
        double lost = 0;
        double sensed = 0;
        for (int r = 0; r < rates; r++) {
            double rate = nodes.rate().at((r + 0.5) / rates);
            for (int b = 0; b < buffers; b++) {
                lost += rate * loss.at(rate, nodes.buffer().wholeAt((b + 0.5) / buffers));
                sensed += rate;
            }
        }
        return lost / sensed;
    }
}
