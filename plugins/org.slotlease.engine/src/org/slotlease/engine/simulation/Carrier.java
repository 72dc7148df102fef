package org.slotlease.engine.simulation;

/** Takes control messages to those who hear them. */
interface Carrier {
    /** Carries what rides on a frame and on its answer, and gives the bytes of the latter. */
    int carry(long now, Transmission transmission);
}
