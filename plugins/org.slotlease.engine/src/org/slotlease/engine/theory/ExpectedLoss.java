package org.slotlease.engine.theory;

import java.util.List;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.scenario.TrafficClass;

/** The share of its packets that a class loses to overflow in the long run, without borrowed slots. */
public final class ExpectedLoss {
    private static final int RATE_SAMPLES = 16;
    private static final int BUFFER_SAMPLES = 8;

    private ExpectedLoss() {}

    /** For a class with any traffic that forwards nothing and sends in its own slots. */
    public static double ofOwnBuffers(TrafficClass nodes, Frame frame, Setup setup) {
        double duration = setup.duration();
        Traffic traffic = nodes.traffic();
        int rates = traffic.changes().isEmpty() ? rateSamples(nodes) : RATE_SAMPLES;
        int buffers = bufferSamples(nodes);
        double lost = 0;
        double sensed = 0;
        for (Phase phase : Phase.of(List.of(nodes), duration)) {
            Turns turns = new Turns(frame, setup.schedule().packetsPerSlot(), phase.seconds());
            double counted = phase.countedSeconds(setup.warmup());
            for (int r = 0; r < rates; r++) {
                double rate = traffic.process() instanceof Traffic.Recorded
                        ? traffic.meanRate("", 0, duration)
                        : phase.rate(nodes, (r + 0.5) / rates);
                for (int b = 0; b < buffers; b++) {
                    Turns.Passage passage = turns.pass(
                            traffic.process(), rate, nodes.buffer().wholeAt((b + 0.5) / buffers), Batch.NONE, 1);
                    lost += counted * (passage.sensed() - passage.own());
                    sensed += counted * passage.sensed();
                }
            }
        }
        return sensed == 0 ? 0 : lost / sensed;
    }

    /** For a class with steady Poisson traffic that empties its buffer in each own slot and never sleeps. */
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

    private static int rateSamples(TrafficClass nodes) {
        return nodes.rate().low() == nodes.rate().high() ? 1 : RATE_SAMPLES;
    }

    private static int bufferSamples(TrafficClass nodes) {
        return (int)
                Math.min(BUFFER_SAMPLES, nodes.buffer().high() - nodes.buffer().low() + 1);
    }

    private interface NodeLoss {
        double at(double rate, int buffer);
    }

    /** The midpoint rule over the class's ranges, each node weighted by its traffic. */
    private static double overClass(TrafficClass nodes, NodeLoss loss) {
        if (nodes.rate().high() == 0) {
            return 0;
        }
        int rates = rateSamples(nodes);
        int buffers = bufferSamples(nodes);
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
