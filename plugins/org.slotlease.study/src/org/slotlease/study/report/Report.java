package org.slotlease.study.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.slotlease.study.diagnosis.Diagnosis;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.metrics.Replication;
import org.slotlease.study.pictures.NodeMap;
import org.slotlease.study.plan.Point;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.Results;
import org.slotlease.study.results.Verdict;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Notation;
import org.slotlease.study.settings.Value;
import org.slotlease.study.tables.LossTable;
import org.slotlease.study.tables.TableData;
import org.slotlease.study.text.Numbers;

/** report.html: the headline metrics, losses, figures, verdicts, a map and the settings. */
public final class Report {
    private static final int MOST_COLUMNS = 24;
    private static final int MOST_VERDICTS = 200;
    private static final int MOST_PLACES = 10;

    private final Results results;
    private final Study study;

    private Report(Results results) {
        this.results = results;
        study = results.study();
    }

    /**
     * The map shows the given replication, which is the first of the first point. A chart that replays calls {@code
     * pulse}, which may throw.
     *
     * @param folder where the results will be
     */
    public static String toHtml(Results results, Replication first, Path folder, DoubleConsumer pulse) {
        return new Report(results).page(first, new DeclaredFigures(results, folder, pulse));
    }

    private String page(Replication first, DeclaredFigures declared) {
        String firstPoint = study.axes().isEmpty() ? "" : " at " + study.label(0);
        return Html.page(
                study.name(),
                Html.element("p", introduction())
                        + verdictSummary()
                        + Html.warnings(
                                results.backlogs().stream().limit(MOST_COLUMNS).toList())
                        + Html.warnings(
                                results.imprecise().stream().limit(MOST_COLUMNS).toList())
                        + metricTable(results.headlines())
                        + Diagnosis.brief(results).map(Report::losses).orElse("")
                        + declared.toHtml() + Html.element("h2", "Figures")
                        + Figures.toHtml(results, first)
                        + verdictTable()
                        + Html.element("h2", "Topology of replication 0" + firstPoint)
                        + TopologyMap.toHtml(() -> NodeMap.of(first), 0, "Topology")
                        + Html.element("h2", "Settings" + firstPoint)
                        + settings(study.points().get(0))
                        + "<details><summary>All metrics</summary>\n"
                        + metricTable(results.metrics().get(0).keySet()) + "</details>\n");
    }

    private static String losses(Diagnosis diagnosis) {
        TableData places = LossTable.of(diagnosis, MOST_PLACES);
        int others = diagnosis.losses().size() - MOST_PLACES;
        return Html.element("h2", "Where packets were lost")
                + Html.element("p", diagnosis.summary())
                + Html.table(places.headers(), places.texts())
                + Html.legend(others > 0 ? List.of("And " + Numbers.counted(others, "other place") + ".") : List.of())
                + TopologyMap.toHtml(
                        () -> NodeMap.of(diagnosis),
                        diagnosis.losses().get(0).place().node(),
                        "Places of loss");
    }

    private String introduction() {
        return Numbers.counted(results.replications(), "run") + " at "
                + Numbers.counted(study.points().size(), "sweep point") + ". "
                + (results.lends()
                        ? "Each is compared with plain TDMA on the same topology and packets. "
                                + "Borrowers are the nodes that won a lease, a selected sample; " + results.mayBorrow()
                                + " is all that could have. "
                        : "")
                + (results.broadcasts()
                        ? "A broadcast is not lost if nobody listens; heard is the share that neighbours received. "
                        : "")
                + (results.replications() > study.points().size()
                        ? "Error bars, \u00B1 and ranges in brackets are 95 % confidence intervals."
                        : "Confidence intervals need at least two replications.");
    }

    private String verdictSummary() {
        List<Verdict> verdicts = results.verdicts();
        long failed = verdicts.stream().filter(verdict -> !verdict.passed()).count();
        return failed == 0
                ? ""
                : "<p class=\"failed\">" + failed + " of " + Numbers.counted(verdicts.size(), "expectation")
                        + " failed.</p>\n";
    }

    private String verdictTable() {
        List<List<String>> rows = results.verdicts().stream()
                .sorted((first, second) -> Boolean.compare(first.passed(), second.passed()))
                .limit(MOST_VERDICTS)
                .map(verdict -> List.of(
                        verdict.passed() ? "met" : "FAILED",
                        verdict.expectation().text(),
                        study.label(verdict.point()),
                        verdict.measured(),
                        verdict.expectation().file() + ":"
                                + verdict.expectation().line()))
                .toList();
        return rows.isEmpty()
                ? ""
                : Html.element("h2", "Expectations")
                        + Html.table(List.of("Verdict", "Expected", "At", "Measured", "Line"), rows);
    }

    private String metricTable(Collection<String> metrics) {
        int columns = Math.min(MOST_COLUMNS, study.points().size());
        List<String> header = new ArrayList<>(List.of("Metric"));
        for (int point = 0; point < columns; point++) {
            header.add(study.axes().isEmpty() ? "Mean" : study.label(point));
        }
        List<List<String>> rows = new ArrayList<>();
        for (String metric : metrics) {
            List<String> row = new ArrayList<>(List.of(metric));
            for (int point = 0; point < columns; point++) {
                row.add(results.estimate(point, metric).formatBriefly(Metrics.dimension(metric), "\u00B1"));
            }
            rows.add(row);
        }
        return Html.table(header, rows)
                + Html.legend(results.legend(metrics, columns))
                + (columns < study.points().size() ? Html.element("p", "The other points are in summary.csv.") : "");
    }

    private static String settings(Point point) {
        List<List<String>> rows = new ArrayList<>();
        point.classes().forEach((name, block) -> rows.add(List.of("class " + name, settings(block))));
        point.blocks()
                .values()
                .forEach(block -> rows.add(List.of(block.section().keyword() + " " + block.kind(), settings(block))));
        return Html.table(List.of("Block", "Settings"), rows);
    }

    private static String settings(Block block) {
        return block.values().entrySet().stream()
                .filter(entry -> !entry.getValue().equals(new Value.Flag(false)))
                .map(entry -> entry.getKey().keyword()
                        + (entry.getValue() instanceof Value.Flag
                                ? ""
                                : " " + Notation.value(entry.getKey(), entry.getValue())))
                .collect(Collectors.joining("; "));
    }
}
