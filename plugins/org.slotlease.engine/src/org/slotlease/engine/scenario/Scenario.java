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
        Radio radio,
        double duration,
        long seed) {}
