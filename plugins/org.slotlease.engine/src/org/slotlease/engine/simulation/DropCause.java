package org.slotlease.engine.simulation;

/** Why a packet was lost. */
public enum DropCause {
    OVERFLOW,
    COLLISION
}
