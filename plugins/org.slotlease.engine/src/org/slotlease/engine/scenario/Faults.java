package org.slotlease.engine.scenario;

import java.util.Optional;

/**
 * How the nodes of a class fail, in seconds.
 *
 * @param crashRate crashes per second of being up
 * @param crashAt the time of a single crash
 * @param leavesAt when the node leaves for good
 */
public record Faults(double crashRate, Optional<Range> crashAt, Range downtime, Optional<Range> leavesAt) {
    public static final Faults NONE = new Faults(0, Optional.empty(), Range.of(0), Optional.empty());

    public boolean crashes() {
        return crashRate > 0 || crashAt.isPresent();
    }
}
