package org.slotlease.engine.scenario;

import java.util.Optional;

/**
 * How the nodes of a class fail, in seconds.
 *
 * @param crashRate crashes per second of being up
 * @param crashAt the time of a single crash
 * @param leavesAt when the node leaves for good
 * @param joinsAt when it is first switched on
 */
public record Faults(
        double crashRate, Optional<Range> crashAt, Range downtime, Optional<Range> leavesAt, Optional<Range> joinsAt) {
    public static final Faults NONE = new Faults(0, Optional.empty(), Range.of(0), Optional.empty());

    /** Of nodes that are there from the start. */
    public Faults(double crashRate, Optional<Range> crashAt, Range downtime, Optional<Range> leavesAt) {
        this(crashRate, crashAt, downtime, leavesAt, Optional.empty());
    }

    public boolean crashes() {
        return crashRate > 0 || crashAt.isPresent();
    }
}
