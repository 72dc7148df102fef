package org.slotlease.engine.adaptive;

import org.slotlease.engine.scenario.Policy;

/** What a node expects of its own traffic before it can measure it. It sees a clock and a counter, and nothing else. */
@FunctionalInterface
public interface Forecast {
    Forecast NONE = (now, sensed) -> 0;

    /** A fresh one for a node. The round is in slots. */
    static Forecast under(Policy.Adaptive policy, long round) {
        return policy.learns() ? new BurstLearner(round) : NONE;
    }

    /** Takes the packets sensed so far, and gives the packets a slot to be ready for now, or 0. */
    double rateAt(long now, long sensed);
}
