package org.slotlease.export;

/** Two nodes that hear each other, the one with the lower index first. */
final class MoteLink {
    final int first;
    final int second;
    final double delivery;

    MoteLink(int first, int second, double delivery) {
        this.first = first;
        this.second = second;
        this.delivery = delivery;
    }
}
