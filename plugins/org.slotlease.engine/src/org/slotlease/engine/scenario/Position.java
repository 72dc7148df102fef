package org.slotlease.engine.scenario;

/** A place on the field, in metres. */
public record Position(double x, double y) {}
