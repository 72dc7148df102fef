package org.slotlease.dsl.resolve;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.slotlease.dsl.scoping.Comparisons;
import org.slotlease.dsl.tdma.ChartDeclaration;
import org.slotlease.dsl.tdma.Condition;
import org.slotlease.dsl.tdma.Scenario;
import org.slotlease.study.check.ChartChecks;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Remedy;
import org.slotlease.study.plan.ChartSpec;
import org.slotlease.study.plan.Comparison;
import org.slotlease.study.plan.DeclaredChart;
import org.slotlease.study.plan.Study;

/** Resolves a scenario's charts against its sweep points. They are its own: no chart is inherited. */
record Charts(Scenario scenario, Study study) {
    List<DeclaredChart> resolve() {
        return scenario.getCharts().stream().map(this::resolve).toList();
    }

    private DeclaredChart resolve(ChartDeclaration declaration) {
        ChartStatements statements = new ChartStatements(declaration);
        DeclaredChart chart = new DeclaredChart(
                declaration.getName(),
                statements.spec(),
                point(declaration, statements.spec()),
                statements.replication(),
                Comparisons.of(declaration).stream().map(Scenario::getName).toList());
        ChartChecks.firstFault(chart, study).ifPresent(fault -> {
            throw new Problem(fault.code(), statements.placeOf(fault.option(), fault.value()), fault.message())
                    .offering(Remedy.Kind.REPLACE.withEach(fault.meant()));
        });
        return chart;
    }

    /** The first that meets the conditions, so a setting that none names has its first value. */
    private int point(ChartDeclaration chart, ChartSpec spec) {
        Conditions conditions = new Conditions(scenario, study.axes(), study.points());
        IntPredicate meets = point -> true;
        for (Condition condition : chart.getConditions()) {
            meets = meets.and(conditions.test(condition));
            String column = study.columns().get(conditions.axisOf(condition));
            if (column.equals(spec.along(study)) || column.equals(spec.seriesBy())) {
                throw new Problem(
                        Code.MISPLACED,
                        condition,
                        "the chart shows every value of " + column + "; 'when' holds the other swept settings still");
            } else if (!condition.getOperator().equals(Comparison.EQUAL.symbol())) {
                throw new Problem(Code.BAD_VALUE, condition, "a chart holds " + column + " at one value; write ==");
            }
        }
        return IntStream.range(0, study.points().size())
                .filter(meets)
                .findFirst()
                .orElseThrow(() -> new Problem(
                        Code.NEVER_JUDGED,
                        chart.getConditions().get(0),
                        "no sweep point meets this; use a value of the sweep"));
    }
}
