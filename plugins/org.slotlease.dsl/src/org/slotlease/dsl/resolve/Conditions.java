package org.slotlease.dsl.resolve;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.slotlease.dsl.tdma.Condition;
import org.slotlease.dsl.tdma.Scenario;
import org.slotlease.dsl.tdma.TdmaPackage;
import org.slotlease.dsl.tdma.Word;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Remedy;
import org.slotlease.study.plan.Axis;
import org.slotlease.study.plan.Comparison;
import org.slotlease.study.plan.Point;
import org.slotlease.study.settings.Value;
import org.slotlease.study.text.Words;

/** Judges what follows {@code when} at a scenario's sweep points. */
record Conditions(Scenario scenario, List<Axis> axes, List<Point> points) {
    private List<String> columns() {
        return axes.stream().map(Axis::column).toList();
    }

    /** Negative if the setting is not swept. */
    int axisOf(Condition condition) {
        return columns().indexOf(condition.getColumn().replace(" ", ""));
    }

    IntPredicate test(Condition condition) {
        int axis = axisOf(condition);
        String column = condition.getColumn();
        if (axis < 0) {
            throw new Problem(
                            Code.UNKNOWN_NAME,
                            condition,
                            TdmaPackage.Literals.CONDITION__COLUMN,
                            "'" + column + "' is not swept; "
                                    + (axes.isEmpty() ? "remove the condition" : Words.suggest(column, columns())))
                    .offering(Remedy.respellings(column, columns()));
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
