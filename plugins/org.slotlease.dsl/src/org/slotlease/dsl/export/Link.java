package org.slotlease.dsl.export;

/** Two nodes that hear each other, the one with the lower index first. */
final class Link {
    final int first;
    final int second;
    final double delivery;

    Link(int first, int second, double delivery) {
        this.first = first;
        this.second = second;
        this.delivery = delivery;
    }
}
