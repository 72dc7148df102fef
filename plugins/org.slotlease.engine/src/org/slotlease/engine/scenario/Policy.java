package org.slotlease.engine.scenario;

/** The rule for a lease's length. */
public sealed interface Policy {
    /** Plain TDMA. */
    record None() implements Policy {}

    /** The paper's alpha * ln(Delta) / lambda. */
    record Paper(double alpha) implements Policy {}

    /** The longest lease whose chance of overflow is at most Delta^-alpha. */
    record BoundedByAlpha(double alpha) implements Policy {}

    /** The longest lease whose chance of overflow is at most the risk. */
    record BoundedByRisk(double risk) implements Policy {}

    /** A stated time. */
    record Fixed(double seconds) implements Policy {}

    /**
     * The longest lease within a lender's loss ratio and its packets' wait in seconds, from measured rates.
     *
     * @param learns whether nodes also learn when their bursts recur, and get their slots beforehand
     */
    record Adaptive(double loss, double longestWait, Source source, boolean learns) implements Policy {
        public Adaptive(double loss, double longestWait, Source source) {
            this(loss, longestWait, source, false);
        }
    }

    /** A user's {@link org.slotlease.policy.LeasePolicy}. */
    record Custom(String name, double parameter) implements Policy {}

    /** The colours that adaptive borrowers ask for: all, those owned within two hops, or the rest. */
    enum Source {
        ANY,
        LENT,
        UNOWNED
    }
}
