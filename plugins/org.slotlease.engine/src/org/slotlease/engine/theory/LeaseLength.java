package org.slotlease.engine.theory;

import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Policy;

/**
 * How many slots a lender sleeps after the slot of its offer. Zero means that it does not lend, or that no
 * formula says so.
 *
 * @param maxDegree the paper's Delta
 */
public record LeaseLength(Policy policy, Frame frame, int maxDegree) {
    /** For a lender that senses {@code rate} packets a second into {@code buffer} places. */
    public long slots(double rate, int buffer) {
        double delta = Math.max(1, maxDegree);
        return policy.match(new Policy.Cases<Long>() {
            @Override
            public Long none() {
                return 0L;
            }

            @Override
            public Long paper(Policy.Paper paper) {
                double expectedPackets = paper.alpha() * StrictMath.log(delta);
                return expectedPackets == 0 ? 0 : frame.wholeSlotsIn(expectedPackets / rate);
            }

            @Override
            public Long boundedByAlpha(Policy.BoundedByAlpha bounded) {
                return longestWithin(StrictMath.pow(delta, -bounded.alpha()), rate, buffer);
            }

            @Override
            public Long boundedByRisk(Policy.BoundedByRisk bounded) {
                return longestWithin(bounded.risk(), rate, buffer);
            }

            @Override
            public Long fixed(Policy.Fixed fixed) {
                return frame.wholeSlotsIn(fixed.seconds());
            }

            @Override
            public Long adaptive(Policy.Adaptive adaptive) {
                return 0L;
            }

            @Override
            public Long custom(Policy.Custom custom) {
                return 0L;
            }
        });
    }

    /** The buffer empties only in an own slot, so the longest lease ends just as one starts. */
    private long longestWithin(double risk, double rate, int buffer) {
        if (rate == 0 || risk >= 1) {
            return Frame.NEVER;
        }
        long safeFrames = 0;
        long riskyFrames = Frame.NEVER / frame.slots();
        while (riskyFrames - safeFrames > 1) {
            // Doubling first keeps the search near the answer, where the tail is cheap to evaluate.
            long frames = Math.min(2 * safeFrames + 1, (safeFrames + riskyFrames) / 2);
            if (Poisson.overflowChance(rate * frame.seconds() * frames, buffer) <= risk) {
                safeFrames = frames;
            } else {
                riskyFrames = frames;
            }
        }
        return Math.max(0, safeFrames * frame.slots() - 1);
    }
}
