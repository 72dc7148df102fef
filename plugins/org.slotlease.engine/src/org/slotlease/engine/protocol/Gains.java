package org.slotlease.engine.protocol;

import java.util.Arrays;
import java.util.List;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.theory.Poisson;

/** How many packets a frame one more slot would save a node, by where it falls between the slots that it has. */
final class Gains {
    /** The table is worked out again when the rate has moved by this share. */
    private static final double DRIFT = 0.08;

    /** A slot is not worth its messages unless it saves this share of the node's packets. */
    private static final double WORTHWHILE = 1e-5;

    private final Knowledge self;
    private double rate;

    /** The expected overflow in a gap, by its length in slots. */
    private double[] overflow;

    Gains(Knowledge self) {
        this.self = self;
    }

    /** Takes a new rate in packets per second, and tells whether the gains changed. */
    boolean update(double measured) {
        if (Math.abs(measured - rate) <= DRIFT * rate) {
            return false;
        }
        rate = measured;
        overflow = new double[self.frame().slots() + 1];
        if (overflowIn(self.frame().slots()) >= threshold()) {
            Arrays.setAll(overflow, this::overflowIn);
        }
        return true;
    }

    private double overflowIn(int slots) {
        return Poisson.expectedOverflow(rate * slots * self.frame().slotSeconds(), self.packetsPerSlot());
    }

    double threshold() {
        return WORTHWHILE * rate * self.frame().seconds();
    }

    boolean wantsSlots() {
        return overflow != null && overflow[self.frame().slots()] > 0;
    }

    /** The gain of a colour, beside the node's own and those others that it holds. */
    double of(int colour, List<Tenure> tenures) {
        if (!wantsSlots()) {
            return 0;
        }
        int slots = self.frame().slots();
        int before = Frame.distance(self.colour(), colour, slots);
        int after = Frame.distance(colour, self.colour(), slots);
        for (int i = 0; i < tenures.size(); i++) {
            Tenure other = tenures.get(i);
            if (other.isHolding() && other.colour() != colour) {
                before = Math.min(before, Frame.distance(other.colour(), colour, slots));
                after = Math.min(after, Frame.distance(colour, other.colour(), slots));
            }
        }
        return overflow[before + after] - overflow[before] - overflow[after];
    }
}
