package org.slotlease.engine.scenario;

/** The chance that a link loses a packet, or a slot's control messages. It is the same in both directions. */
public record LinkLoss(Model model, double loss) {
    public static final LinkLoss NONE = new LinkLoss(Model.CONSTANT, 0);

    /** Where a link's chance comes from. */
    public enum Model {
        /** {@code loss} on every link. */
        CONSTANT,
        /** {@code loss} at the full range, falling with the square of the distance. */
        DISTANCE,
        /** Each link's own measured delivery ratio. */
        TRACE
    }
}
