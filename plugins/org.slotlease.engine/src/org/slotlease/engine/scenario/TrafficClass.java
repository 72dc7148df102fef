package org.slotlease.engine.scenario;

/**
 * What the nodes of one class sense and may do. Each node draws its own rate and buffer.
 *
 * @param rate Poisson arrivals per second
 * @param buffer capacity in packets
 */
public record TrafficClass(String name, Range rate, Range buffer, boolean lends, boolean borrows) {}
