package org.slotlease.engine.simulation;

/** Takes a run forward at one {@link Pace}. */
interface Course {
    /** Runs the slots from one until just before another. The next call goes on from there. */
    void run(long from, long until);
}
