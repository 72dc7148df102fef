package org.slotlease.study.metrics;

/** One replication's share of a measure's two totals. A numerator of NaN means that it has none. */
record Quotient(double above, double below) {
    static final Quotient ONE = new Quotient(1, 1);
}
