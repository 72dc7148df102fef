package org.slotlease.dsl.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.slotlease.dsl.scoping.Imports;
import org.slotlease.dsl.scoping.Inheritance;
import org.slotlease.dsl.tdma.Condition;
import org.slotlease.dsl.tdma.Expect;
import org.slotlease.dsl.tdma.Scenario;
import org.slotlease.dsl.tdma.TdmaPackage;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Remedy;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.plan.Axis;
import org.slotlease.study.plan.Comparison;
import org.slotlease.study.plan.Expectation;
import org.slotlease.study.plan.Point;

/** Resolves a scenario's own and inherited {@code expect} lines against its sweep points. */
record Expectations(Scenario scenario, List<Axis> axes, List<Point> points) {
    /** A scenario's lines about a metric replace its ancestors' lines about that metric. */
    List<Expectation> resolve() {
        List<Expect> lines = new ArrayList<>();
        for (Scenario ancestor : Inheritance.lineage(scenario)) {
            Set<String> metrics = ancestor.getExpectations().stream()
                    .map(Expectations::metric)
                    .collect(Collectors.toSet());
            lines.removeIf(line -> metrics.contains(metric(line)));
            lines.addAll(ancestor.getExpectations());
        }
        return lines.stream().flatMap(line -> resolve(line).stream()).toList();
    }

    private static String metric(Expect line) {
        return line.getMetric().replace(" ", "");
    }

    private Optional<Expectation> resolve(Expect line) {
        String metric = metric(line);
        Set<String> classes = points.get(0).classes().keySet();
        Metrics.objection(metric, classes).ifPresent(objection -> {
            throw new Problem(Code.UNKNOWN_NAME, line, TdmaPackage.Literals.EXPECT__METRIC, objection)
                    .offering(Remedy.Kind.REPLACE.withEach(Metrics.corrections(metric, classes)));
        });
        double bound = Quantities.of(metric, Metrics.dimension(metric)).checked(line.getBound(), Optional.empty());
        boolean inherited = line.eContainer() != scenario;
        Conditions conditions = new Conditions(scenario, axes, points);
        IntPredicate judged = point -> true;
        for (Condition condition : line.getConditions()) {
            judged = judged.and(
                    inherited && conditions.axisOf(condition) < 0 ? point -> false : conditions.test(condition));
        }
        List<Integer> indices =
                IntStream.range(0, points.size()).filter(judged).boxed().toList();
        if (indices.isEmpty() && !inherited) {
            throw new Problem(
                    Code.NEVER_JUDGED,
                    line.getConditions().get(0),
                    "no sweep point meets this, so the line would never be judged; use a value of the sweep");
        }
        Path folder = Imports.fileOf(scenario.eResource()).getParent();
        String file =
                folder.relativize(Imports.fileOf(line.eResource())).toString().replace('\\', '/');
        Comparison comparison = Comparison.of(line.getOperator()).orElseThrow();
        return indices.isEmpty()
                ? Optional.empty()
                : Optional.of(new Expectation(
                        metric,
                        comparison,
                        bound,
                        indices,
                        file,
                        NodeModelUtils.getNode(line).getStartLine()));
    }
}
