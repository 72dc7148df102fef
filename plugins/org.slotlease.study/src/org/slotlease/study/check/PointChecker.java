package org.slotlease.study.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slotlease.engine.scenario.Design;
import org.slotlease.engine.scenario.ScenarioException;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.study.plan.Instantiation;
import org.slotlease.study.plan.Point;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.Numbers;

/** Checks the points of one study as wholes, the same for a .tdma file and for a .sim.json file. */
public final class PointChecker {
    /** Keeps the checks quick enough to run as the user types. */
    private static final double STEPS_PER_STUDY = 4e7;

    private record Routing(FieldEstimate.Field field, List<Boolean> gateways, long seed) {}

    private final Map<Topology, Double> twoHopPaths = new HashMap<>();
    private final Map<FieldEstimate.Field, FieldEstimate> estimates = new HashMap<>();
    private final Map<Routing, List<Finding>> routings = new HashMap<>();
    private final LoadChecks loads = new LoadChecks();
    private double stepsLeft = STEPS_PER_STUDY;

    public List<Finding> check(Point point) {
        List<Finding> findings = new ArrayList<>(StructureChecks.of(point));
        if (!findings.isEmpty()) {
            return findings;
        }
        Setup setup = Instantiation.of(point);
        Topology topology = setup.topology();
        double paths = twoHopPaths.computeIfAbsent(topology, FieldEstimate::twoHopPaths);
        if (paths > Limits.TWO_HOP_PATHS) {
            return List.of(new Finding(
                    Code.LIMIT,
                    topology.reach().isPresent() ? Setting.RANGE : Setting.NODES,
                    "the network is too dense to colour: " + Numbers.counted(topology.nodeCount(), "node")
                            + " with about " + Numbers.grouped(Math.sqrt(paths / topology.nodeCount()))
                            + " neighbours each; use fewer nodes or a shorter range"));
        }
        findings.addAll(ChangeChecks.of(point, setup, paths));
        if (findings.stream().anyMatch(finding -> finding.code().isError())) {
            return findings;
        }
        if (topology instanceof Topology.Explicit explicit) {
            findings.addAll(NamedNodeChecks.of(explicit, setup.classes()));
        }
        findings.addAll(ScheduleChecks.of(point, setup));
        if (RouteChecks.apply(setup)) {
            Routing routing = new Routing(
                    FieldEstimate.Field.of(setup),
                    setup.classes().stream().map(TrafficClass::gateway).toList(),
                    setup.seed());
            findings.addAll(routings.computeIfAbsent(routing, absent -> checkRoutes(setup, point.replications())));
        }
        if (findings.stream().noneMatch(finding -> finding.code() == Code.UNCONNECTED)) {
            findings.addAll(FieldChecks.of(
                    setup, estimates.computeIfAbsent(FieldEstimate.Field.of(setup), absent -> estimate(setup))));
        }
        if (findings.stream().noneMatch(finding -> finding.code().isError())) {
            double drawing = paths + FieldEstimate.STEPS_PER_NODE * topology.nodeCount();
            findings.addAll(checkLoad(point, setup, drawing));
            findings.addAll(checkClearance(setup, drawing));
        }
        return findings;
    }

    private List<Finding> checkClearance(Setup setup, double drawing) {
        double cost = drawing * ClearanceChecks.mostDrawings();
        if (!ClearanceChecks.apply(setup) || cost > stepsLeft / 2) {
            return List.of();
        }
        stepsLeft -= cost;
        return ClearanceChecks.of(setup).stream().toList();
    }

    private List<Finding> checkLoad(Point point, Setup setup, double drawing) {
        if (setup.hasOneSlotEach()) {
            return point.forwards() ? loads.check(setup, point.replications(), drawing) : List.of();
        }
        double cost =
                drawing * (setup.schedule().design() instanceof Design.Weighted weighted ? 1 + weighted.stretch() : 1);
        if (cost > stepsLeft / 4) {
            return List.of();
        }
        stepsLeft -= cost;
        try {
            return ScheduleChecks.capacity(setup).stream().toList();
        } catch (ScenarioException neverConnected) {
            // That is for the check of the routes to report.
            return List.of();
        }
    }

    private List<Finding> checkRoutes(Setup setup, int replications) {
        double cost = FieldEstimate.STEPS_PER_NODE * setup.topology().nodeCount();
        int wanted = setup.topology() instanceof Topology.Random || setup.topology() instanceof Topology.Grid
                ? replications
                : 1;
        int drawn = (int) Math.min(wanted, Math.max(routings.isEmpty() ? 1 : 0, stepsLeft / 4 / cost));
        stepsLeft -= Math.min(stepsLeft / 4, drawn * cost);
        return RouteChecks.of(setup, drawn);
    }

    private FieldEstimate estimate(Setup setup) {
        FieldEstimate estimate = FieldEstimate.of(setup, stepsLeft / 4);
        stepsLeft -= Math.min(stepsLeft / 4, 5 * FieldEstimate.cost(setup.topology()));
        return estimate;
    }
}
