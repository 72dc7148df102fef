package org.slotlease.engine.protocol;

/**
 * A node's view of its own traffic, in an own slot.
 *
 * @param packets sensed or accepted for forwarding so far
 * @param overflowed sensed packets that found the buffer full, so far
 * @param lastArrival of the latest of these packets, in slots
 * @param backlog whether any will be left after this slot
 */
public record Load(long packets, long overflowed, double lastArrival, boolean backlog) {}
