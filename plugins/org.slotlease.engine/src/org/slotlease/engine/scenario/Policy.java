package org.slotlease.engine.scenario;

import java.util.Optional;

/** The rule for a lease's length. Ask it what you need to know, or {@link #match} it where every kind differs. */
public sealed interface Policy {
    /** What to make of each kind. A new kind is added here, and the compiler then names each place that needs it. */
    interface Cases<T> {
        T none();

        T paper(Paper policy);

        T boundedByAlpha(BoundedByAlpha policy);

        T boundedByRisk(BoundedByRisk policy);

        T fixed(Fixed policy);

        T adaptive(Adaptive policy);

        T custom(Custom policy);
    }

    <T> T match(Cases<T> cases);

    /** Whether nothing is ever lent. */
    default boolean isPlain() {
        return false;
    }

    /** Whether a lender sleeps from its offer until the lease ends, as in the paper's protocol. */
    default boolean sleepsThroughLeases() {
        return false;
    }

    /** Whether a lease's length is known before the run. */
    default boolean hasFormula() {
        return false;
    }

    /** The settings of the adaptive protocol, if that is what runs. */
    default Optional<Adaptive> adaptive() {
        return Optional.empty();
    }

    /** The user's own policy, if this is one. */
    default Optional<Custom> custom() {
        return Optional.empty();
    }

    /** A rule that gives the length from a lender's stated rate and buffer. */
    sealed interface Formula extends Policy {
        @Override
        default boolean sleepsThroughLeases() {
            return true;
        }

        @Override
        default boolean hasFormula() {
            return true;
        }
    }

    /** Plain TDMA. */
    record None() implements Policy {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.none();
        }

        @Override
        public boolean isPlain() {
            return true;
        }
    }

    /** The paper's alpha * ln(Delta) / lambda. */
    record Paper(double alpha) implements Formula {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.paper(this);
        }
    }

    /** The longest lease whose chance of overflow is at most Delta^-alpha. */
    record BoundedByAlpha(double alpha) implements Formula {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.boundedByAlpha(this);
        }
    }

    /** The longest lease whose chance of overflow is at most the risk. */
    record BoundedByRisk(double risk) implements Formula {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.boundedByRisk(this);
        }
    }

    /** A stated time. */
    record Fixed(double seconds) implements Formula {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.fixed(this);
        }
    }

    /**
     * The longest lease within a lender's loss ratio and its packets' wait in seconds, from measured rates.
     *
     * @param learns whether nodes also learn when their bursts recur, and get their slots beforehand
     */
    record Adaptive(double loss, double longestWait, Source source, boolean learns) implements Policy {
        public Adaptive(double loss, double longestWait, Source source) {
            this(loss, longestWait, source, false);
        }

        @Override
        public <T> T match(Cases<T> cases) {
            return cases.adaptive(this);
        }

        @Override
        public Optional<Adaptive> adaptive() {
            return Optional.of(this);
        }
    }

    /** A user's {@link org.slotlease.policy.LeasePolicy}. */
    record Custom(String name, double parameter) implements Policy {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.custom(this);
        }

        @Override
        public boolean sleepsThroughLeases() {
            return true;
        }

        @Override
        public Optional<Custom> custom() {
            return Optional.of(this);
        }
    }

    /** The colours that adaptive borrowers ask for: all, those owned within two hops, or the rest. */
    enum Source {
        ANY,
        LENT,
        UNOWNED
    }
}
