package org.slotlease.dsl.scoping;

import com.google.common.collect.ImmutableList;
import com.google.common.graph.SuccessorsFunction;
import com.google.common.graph.Traverser;
import java.util.List;
import org.slotlease.dsl.tdma.ChartDeclaration;
import org.slotlease.dsl.tdma.Scenario;

/** Which scenarios a scenario's charts compare it with. */
public final class Comparisons {
    private Comparisons() {}

    public static List<Scenario> of(ChartDeclaration chart) {
        return chart.getStatements().stream()
                .flatMap(statement -> statement.getScenarios().stream())
                .filter(other -> !other.eIsProxy())
                .toList();
    }

    /** These scenarios and all that they compare with at any remove, each after those that it needs. */
    public static List<Scenario> inOrder(List<Scenario> scenarios) {
        SuccessorsFunction<Scenario> needed = scenario -> scenario.getCharts().stream()
                .flatMap(chart -> of(chart).stream())
                .toList();
        return ImmutableList.copyOf(Traverser.forGraph(needed).depthFirstPostOrder(scenarios));
    }
}
