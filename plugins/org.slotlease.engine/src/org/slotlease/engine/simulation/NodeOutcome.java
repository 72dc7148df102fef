package org.slotlease.engine.simulation;

/**
 * What one node did in a run. Packets add up: generated = sent + overflowed + collided + queued.
 *
 * @param totalWait the seconds that the sent packets waited, summed
 * @param sleep the share of the run spent asleep
 * @param borrowedSlots borrowed slots in which it transmitted
 * @param energy in joules
 */
public record NodeOutcome(
        long generated,
        long sent,
        long overflowed,
        long collided,
        long queued,
        double totalWait,
        double sleep,
        long leases,
        long borrowedSlots,
        long transmitSlots,
        long receiveSlots,
        long controlMessages,
        long controlBytes,
        double energy) {
    public long dropped() {
        return overflowed + collided;
    }
}
