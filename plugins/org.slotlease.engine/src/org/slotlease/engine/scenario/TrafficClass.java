package org.slotlease.engine.scenario;

import java.util.List;

/**
 * What the nodes of one class sense and may do. Each node draws its own value from every range.
 *
 * @param buffer the paper's M: places for sensed packets
 * @param forward the paper's F: places for packets to forward
 */
public record TrafficClass(
        String name,
        Traffic traffic,
        Range buffer,
        Range forward,
        boolean lends,
        boolean borrows,
        boolean gateway,
        Faults faults,
        boolean listens,
        Motion motion) {
    /** Nodes that stand still. */
    public TrafficClass(
            String name,
            Traffic traffic,
            Range buffer,
            Range forward,
            boolean lends,
            boolean borrows,
            boolean gateway,
            Faults faults,
            boolean listens) {
        this(name, traffic, buffer, forward, lends, borrows, gateway, faults, listens, Motion.STILL);
    }

    /** Nodes that sleep while they lend. */
    public TrafficClass(
            String name,
            Traffic traffic,
            Range buffer,
            Range forward,
            boolean lends,
            boolean borrows,
            boolean gateway,
            Faults faults) {
        this(name, traffic, buffer, forward, lends, borrows, gateway, faults, false);
    }

    /** Reliable nodes with Poisson traffic, whose two buffers have the same size. */
    public TrafficClass(String name, Range rate, Range buffer, boolean lends, boolean borrows) {
        this(
                name,
                new Traffic(new Traffic.Poisson(), rate, List.of()),
                buffer,
                buffer,
                lends,
                borrows,
                false,
                Faults.NONE);
    }

    public boolean moves() {
        return !(motion instanceof Motion.Still);
    }

    public boolean movesOrJoins() {
        return moves() || faults.joinsAt().isPresent();
    }

    /** The rate that the class starts with. */
    public Range rate() {
        return traffic.rate();
    }
}
