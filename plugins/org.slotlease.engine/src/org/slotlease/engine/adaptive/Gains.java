package org.slotlease.engine.adaptive;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.theory.Poisson;

/**
 * How many packets a frame one more slot would save a node. They are lost in two ways: more arrive between two slots
 * than the buffer holds, or the slots carry too few to keep the queue short.
 */
final class Gains {
    /** The tables are worked out again when the demand has moved by this share. */
    private static final double DRIFT = 0.08;

    /** A slot is not worth its messages unless it saves this share of the node's packets. */
    private static final double WORTHWHILE = 1e-5;

    /** A colour is kept until it gains this many times less than a new one must. */
    private static final double STICKINESS = 30;

    /** A deeper queue would hide a shortage of slots as delay, so no more of it is counted on. */
    private static final int DEEPEST_QUEUE = 16;

    Terms terms;
    private final Needs needs;

    /** NaN until it is needed. */
    private final double[] overflowByGap;

    private double demand;
    private double success = 1;

    /** The node's own colour is then one of the borrowed ones, if it has it at all. */
    boolean ownIsWaived;

    /** The colours that it cannot use in their owners' turns. */
    BitSet turnsToAvoid;

    Gains(Terms terms, Needs needs) {
        this.terms = terms;
        this.needs = needs;
        overflowByGap = new double[needs.borrows() ? terms.frameSlots() + 1 : 0];
        Arrays.fill(overflowByGap, Double.NaN);
    }

    /** Takes the packets a frame and the share of tries that succeed, and tells whether the gains have changed. */
    boolean update(double newDemand, double newSuccess) {
        if (Math.abs(newDemand - demand) <= DRIFT * demand && Math.abs(newSuccess - success) <= DRIFT / 4) {
            return false;
        }
        demand = newDemand;
        success = newSuccess;
        Arrays.fill(overflowByGap, Double.NaN);
        return true;
    }

    double threshold() {
        return WORTHWHILE * demand;
    }

    /** The slots a frame that a borrowed colour adds. */
    double slotsOf(int colour) {
        return colour == terms.colour() || turnsToAvoid.get(colour)
                ? 1 - 1.0 / terms.turns().frames()
                : 1;
    }

    /** The packets a frame that it can send with so many borrowed slots a frame. */
    double capacity(double borrowed) {
        return success
                * Math.min(needs.packetsPerSlot(), needs.buffer())
                * (borrowed + (ownIsWaived ? 1.0 / terms.turns().frames() : 1));
    }

    /** No colour gains more than this beside so many borrowed ones. */
    double mostBeside(double borrowed) {
        return overflowIn(terms.frameSlots()) + queueLoss(borrowed);
    }

    boolean isWorthKeeping(double gain) {
        return gain > threshold() / STICKINESS;
    }

    boolean needsMoreThanOwn() {
        return isWorthKeeping(mostBeside(ownIsWaived ? slotsOf(terms.colour()) : 0));
    }

    /** The gain of a colour beside the node's own and the others given. */
    double of(int colour, List<Role> others) {
        int slots = terms.frameSlots();
        int before = Frame.distance(terms.colour(), colour, slots);
        int after = Frame.distance(colour, terms.colour(), slots);
        double borrowed = 0;
        for (int i = 0; i < others.size(); i++) {
            Role other = others.get(i);
            if (!other.isByRight() && other.colour != colour) {
                before = Math.min(before, Frame.distance(other.colour, colour, slots));
                after = Math.min(after, Frame.distance(colour, other.colour, slots));
                borrowed += slotsOf(other.colour);
            }
        }
        double gaps = colour == terms.colour() || overflowIn(slots) < threshold() / 100
                ? 0
                : overflowIn(before + after) - overflowIn(before) - overflowIn(after);
        return gaps + queueLoss(borrowed) - queueLoss(borrowed + slotsOf(colour));
    }

    /** The gain of the node's own colour, beside its turns and the others given. */
    double ofOwn(List<Role> others) {
        boolean before = ownIsWaived;
        ownIsWaived = true;
        double gain = of(terms.colour(), others);
        ownIsWaived = before;
        return gain;
    }

    private double overflowIn(int gap) {
        if (Double.isNaN(overflowByGap[gap])) {
            overflowByGap[gap] = Poisson.expectedOverflow(demand * gap / terms.frameSlots(), needs.buffer());
        }
        return overflowByGap[gap];
    }

    /** As an M/M/1 queue with a bounded buffer, which is full with the chance 1 / (1 + 1/load + 1/load^2 + ...). */
    private double queueLoss(double borrowed) {
        if (needs.flushes() || demand == 0) {
            return 0;
        }
        double headroom = capacity(borrowed) / demand;
        double sum = 1;
        for (int place = Math.min(needs.buffer(), DEEPEST_QUEUE); place > 0; place--) {
            sum = 1 + headroom * sum;
        }
        return demand / sum;
    }
}
