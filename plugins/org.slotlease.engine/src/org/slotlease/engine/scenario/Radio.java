package org.slotlease.engine.scenario;

/** The power that a radio draws in each state, in watts. */
public record Radio(double transmit, double receive, double idle, double sleep) {}
