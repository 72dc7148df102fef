package org.slotlease.dsl.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.xtext.validation.Check;
import org.slotlease.dsl.resolve.ChartStatements;
import org.slotlease.dsl.resolve.SourcePlace;
import org.slotlease.dsl.scoping.Comparisons;
import org.slotlease.dsl.tdma.ChartDeclaration;
import org.slotlease.dsl.tdma.ChartStatement;
import org.slotlease.dsl.tdma.Scenario;
import org.slotlease.dsl.tdma.TdmaPackage;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Names;

/** Each chart's name, statements and comparisons. What it asks of the sweeps is checked with the whole scenario. */
public class ChartValidator extends TopicValidator {
    @Check
    public void checkCharts(Scenario scenario) {
        Set<String> names = new HashSet<>();
        for (ChartDeclaration chart : scenario.getCharts()) {
            SourcePlace name = SourcePlace.of(chart, TdmaPackage.Literals.CHART_DECLARATION__NAME);
            Names.objection(chart.getName()).ifPresent(objection -> report(Code.BAD_NAME, name, objection));
            if (scenario.isAbstract()) {
                report(
                        Code.MISPLACED,
                        name,
                        "charts are not inherited, and " + scenario.getName()
                                + " is never run; move it to a scenario that is");
            } else if (!names.add(chart.getName().toLowerCase(Locale.ROOT))) {
                report(
                        Code.DUPLICATE,
                        name,
                        "the scenario already has a chart '" + chart.getName() + "'; rename one of the two");
            } else if (attempt(() -> new ChartStatements(chart))) {
                chart.getStatements().forEach(statement -> checkCompared(scenario, statement));
            }
        }
    }

    private void checkCompared(Scenario own, ChartStatement statement) {
        Set<Scenario> seen = new HashSet<>(Set.of(own));
        SourcePlace place = SourcePlace.of(statement);
        for (Scenario other : statement.getScenarios()) {
            if (!seen.add(other)) {
                report(Code.DUPLICATE, place, "the chart already shows " + other.getName() + "; remove it here");
            } else if (other.isAbstract()) {
                report(
                        Code.BAD_VALUE,
                        place,
                        other.getName() + " is abstract, so it has no results; compare with a scenario that runs");
            } else if (Comparisons.inOrder(List.of(other)).contains(own)) {
                report(
                        Code.CYCLE,
                        place,
                        other.getName() + " and " + own.getName()
                                + " each need the other's results for a chart; declare those charts in one of the two");
            }
        }
    }
}
