package org.slotlease.engine.protocol;

/** The two rules that prevent collisions. Only the verifier ever removes one, to show that it is needed. */
public enum Safeguard {
    /** A grant stands until its lease ends or is released. */
    LOCKS,
    /** A sleeper's silence is consent only until it wakes. */
    SLEEPERS
}
