package org.slotlease.study.metrics;

/** What a measure's numerator is, which decides what can be said if it stays zero. */
enum Numerator {
    /** A part of the denominator, so from 0 to 1. */
    SHARE,
    /** A number of events. */
    COUNT,
    /** Seconds, joules or bytes: with nothing seen, there is no size to bound them by. */
    AMOUNT
}
