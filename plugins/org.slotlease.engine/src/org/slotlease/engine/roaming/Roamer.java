package org.slotlease.engine.roaming;

import org.apache.commons.rng.UniformRandomProvider;
import org.slotlease.engine.mac.Seating;

/**
 * All that a node knows when it is switched on in a network that changes.
 *
 * @param idDigits the octal digits of the highest id
 * @param forwards whether packets travel to a gateway
 * @param seating builds the MAC that it runs between censuses
 */
public record Roamer(
        int id, int idDigits, boolean forwards, Census census, Seating seating, UniformRandomProvider random) {
    boolean isSilentAt(long slot, int node) {
        return Census.isSilentIn(census.numberAt(slot), node, idDigits);
    }
}
