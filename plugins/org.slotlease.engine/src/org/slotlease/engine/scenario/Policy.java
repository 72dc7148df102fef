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
}
