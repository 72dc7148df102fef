package org.slotlease.study.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slotlease.engine.scenario.Scenario;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.study.plan.Instantiation;
import org.slotlease.study.plan.Point;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.Numbers;

/** Checks the points of one study as wholes, the same for a .tdma file and for a .sim.json file. */
public final class PointChecker {
    /** Keeps the checks quick enough to run as the user types. */
    private static final double STEPS_PER_STUDY = 4e7;

    private final Map<Topology, FieldEstimate> estimates = new HashMap<>();
    private double stepsLeft = STEPS_PER_STUDY;

    public List<Finding> check(Point point) {
        List<Finding> findings = new ArrayList<>(StructureChecks.of(point));
        if (!findings.isEmpty()) {
            return findings;
        }
        Scenario scenario = Instantiation.of(point);
        Topology topology = scenario.topology();
        double paths = FieldEstimate.twoHopPaths(topology);
        if (paths > Limits.TWO_HOP_PATHS) {
            return List.of(new Finding(
                    Code.LIMIT,
                    Setting.RANGE,
                    "the network is too dense to colour: " + Numbers.counted(topology.nodeCount(), "node")
                            + " with about " + Numbers.grouped(Math.sqrt(paths / topology.nodeCount()))
                            + " neighbours each; shorten the range or use fewer nodes"));
        }
        if (topology instanceof Topology.Explicit explicit) {
            findings.addAll(NamedNodeChecks.of(explicit));
        }
        findings.addAll(FieldChecks.of(scenario, estimates.computeIfAbsent(topology, absent -> estimate(scenario))));
        return findings;
    }

    private FieldEstimate estimate(Scenario scenario) {
        FieldEstimate estimate = FieldEstimate.of(scenario.topology(), scenario.seed(), stepsLeft / 4);
        stepsLeft -= Math.min(stepsLeft / 4, 5 * FieldEstimate.cost(scenario.topology()));
        return estimate;
    }
}
