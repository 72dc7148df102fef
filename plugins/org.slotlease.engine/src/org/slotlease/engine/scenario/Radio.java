package org.slotlease.engine.scenario;

/**
 * The power that a radio draws in each state, in watts.
 *
 * @param battery in joules, or 0 if none is stated
 */
public record Radio(double transmit, double receive, double idle, double sleep, double battery) {}
