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
import org.slotlease.dsl.tdma.Word;
import org.slotlease.study.check.Code;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.plan.Axis;
import org.slotlease.study.plan.Comparison;
import org.slotlease.study.plan.Expectation;
import org.slotlease.study.plan.Point;
import org.slotlease.study.settings.Value;
import org.slotlease.study.text.Words;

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
        Metrics.objection(metric, points.get(0).classes().keySet()).ifPresent(objection -> {
            throw new Problem(Code.UNKNOWN_NAME, line, TdmaPackage.Literals.EXPECT__METRIC, objection);
        });
        double bound = Quantities.of(metric, Metrics.dimension(metric)).checked(line.getBound(), Optional.empty());
        boolean inherited = line.eContainer() != scenario;
        IntPredicate judged = point -> true;
        for (Condition condition : line.getConditions()) {
            judged = judged.and(inherited && axisOf(condition) < 0 ? point -> false : test(condition));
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

    private List<String> columns() {
        return axes.stream().map(Axis::column).toList();
    }

    private int axisOf(Condition condition) {
        return columns().indexOf(condition.getColumn().replace(" ", ""));
    }

    private IntPredicate test(Condition condition) {
        int axis = axisOf(condition);
        String column = condition.getColumn();
        if (axis < 0) {
            throw new Problem(
                    Code.UNKNOWN_NAME,
                    condition,
                    TdmaPackage.Literals.CONDITION__COLUMN,
                    "'" + column + "' is not swept; "
                            + (axes.isEmpty() ? "remove the condition" : Words.suggest(column, columns())));
        }
        List<Value> coordinates =
                points.stream().map(point -> point.coordinates().get(axis)).toList();
        Comparison comparison = Comparison.of(condition.getOperator()).orElseThrow();
        if (coordinates.get(0) instanceof Value.Amount) {
            double bound =
                    Quantities.of(column, axes.get(axis).dimension()).checked(condition.getValue(), Optional.empty());
            return point -> comparison.holds(((Value.Amount) coordinates.get(point)).value(), bound);
        }
        if (comparison != Comparison.EQUAL && comparison != Comparison.UNEQUAL) {
            throw new Problem(Code.BAD_VALUE, condition, "words are compared with == or !=");
        }
        List<String> words = coordinates.stream().map(Axis::cell).toList();
        boolean inherited = condition.eContainer().eContainer() != scenario;
        String word = inherited && condition.getValue() instanceof Word stated
                ? stated.getText()
                : SweepValues.word(
                        condition.getValue(),
                        "swept " + column,
                        words.stream().distinct().toList());
        return point -> words.get(point).equals(word) == (comparison == Comparison.EQUAL);
    }
}
