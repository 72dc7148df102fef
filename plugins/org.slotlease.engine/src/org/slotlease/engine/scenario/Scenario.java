package org.slotlease.engine.scenario;

import java.util.List;

/**
 * One point of a sweep, in seconds, metres and watts. The engine takes it as valid.
 *
 * @param duration the simulated time of one replication
 */
public record Scenario(
        List<TrafficClass> classes,
        Topology topology,
        Schedule schedule,
        Lending lending,
        LinkLoss linkLoss,
        Radio radio,
        double duration,
        long seed) {
    public Scenario with(Lending other) {
        return new Scenario(classes, topology, schedule, other, linkLoss, radio, duration, seed);
    }
}
