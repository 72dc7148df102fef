package org.slotlease.study.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.slotlease.study.chart.Chart;
import org.slotlease.study.plan.DeclaredChart;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.ResultReader;
import org.slotlease.study.results.Results;
import org.slotlease.study.tables.Differences;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Words;

/** The charts that the scenario declares. Those of other scenarios come from the result folders beside its own. */
record DeclaredFigures(Results results, Path folder, DoubleConsumer pulse) {
    private static final int MOST_DIFFERENCES = 12;

    String toHtml() {
        List<DeclaredChart> charts = results.study().charts();
        return charts.isEmpty()
                ? ""
                : Html.element("h2", "Charts")
                        + Figures.unlessFontsAreMissing(
                                () -> charts.stream().map(this::toHtml).collect(Collectors.joining()));
    }

    private String toHtml(DeclaredChart declared) {
        String heading = Html.element("h3", declared.name());
        Map<String, Results> others = new LinkedHashMap<>();
        for (String name : declared.compared()) {
            try {
                others.put(name, ResultReader.read(folder.resolveSibling(name)));
            } catch (InputException missing) {
                return heading
                        + Html.warnings(List.of("This chart needs the results of " + name + " beside these. Run " + name
                                + ", and then " + results.study().name() + " again."));
            }
        }
        Chart chart = Chart.of(declared, results, others::get, pulse);
        List<String> notes = new ArrayList<>(chart.notes());
        others.values().forEach(other -> differences(other, declared.point()).ifPresent(notes::add));
        return heading + "<div style=\"max-width: " + declared.spec().width() + "pt\">"
                + chart.toBareSvg(declared.spec().width(), declared.spec().height()) + Html.legend(notes) + "</div>\n";
    }

    /** The other folder may be older than the file, so the page says what was really compared. */
    private Optional<String> differences(Results other, int point) {
        Study study = results.study();
        return other.pointLike(study, point).stream()
                .mapToObj(like -> Differences.ofSettings(
                        study.points().get(point), other.study().points().get(like)))
                .map(differing -> study.name() + " against the last run of "
                        + other.study().name() + ": "
                        + (differing.isEmpty() ? "no setting differs" : Words.firstOf(differing, MOST_DIFFERENCES))
                        + ".")
                .findFirst();
    }
}
