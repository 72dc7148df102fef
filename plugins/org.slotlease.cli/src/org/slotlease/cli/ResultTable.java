package org.slotlease.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.slotlease.dsl.source.StudyFile;
import org.slotlease.study.diagnosis.Diagnosis;
import org.slotlease.study.metrics.Doubt;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.Results;
import org.slotlease.study.results.Verdict;
import org.slotlease.study.tables.LossTable;
import org.slotlease.study.tables.TableData;
import org.slotlease.study.text.Numbers;

/** The short table that {@code run} prints. */
final class ResultTable {
    private static final int MOST_FAILURES = 20;
    private static final int MOST_PLACES = 3;

    private ResultTable() {}

    static String heading(Study study) {
        boolean open = study.points().stream().anyMatch(point -> point.mostReplications() > point.replications());
        return heading(study, study.replications()) + (open ? " or more" : "");
    }

    private static String heading(Study study, long runs) {
        return study.name() + ": " + Numbers.counted(study.points().size(), "point") + ", "
                + Numbers.counted(runs, "run");
    }

    static String of(Results results, Path file) {
        Study study = results.study();
        List<String> lines = new ArrayList<>();
        lines.add(heading(study, results.replications())
                + (results.replications() > study.points().size() ? " (means with 95 % intervals)" : ""));
        int width = Terminal.width();
        Highlights shown = Highlights.of(results);
        for (int first = 0, end = 1; first < shown.points().size(); first = end++) {
            while (end < shown.points().size()
                    && TextTable.widthOf(rows(
                                    results, shown.metrics(), shown.points().subList(first, end + 1)))
                            <= width) {
                end++;
            }
            lines.add("");
            lines.addAll(TextTable.aligned(
                    rows(results, shown.metrics(), shown.points().subList(first, end)), width));
        }
        shown.notes().forEach(note -> lines.addAll(TextTable.wrapped(note, width)));
        lines.add("");
        List<String> legend = Doubt.legend(shown.points().stream()
                .flatMap(point -> shown.metrics().stream().map(metric -> results.estimate(point, metric)))
                .toList());
        if (!legend.isEmpty()) {
            lines.addAll(legend);
            lines.add("");
        }
        Diagnosis.brief(results).ifPresent(diagnosis -> lines.addAll(losses(diagnosis, width)));
        results.backlogs().stream().limit(MOST_FAILURES).forEach(lines::add);
        results.imprecise().stream().limit(MOST_FAILURES).forEach(lines::add);
        lines.addAll(verdicts(results, file));
        return String.join(System.lineSeparator(), lines) + System.lineSeparator();
    }

    private static List<String> losses(Diagnosis diagnosis, int width) {
        TableData places = LossTable.of(diagnosis, MOST_PLACES);
        List<List<String>> rows = new ArrayList<>(List.of(places.headers()));
        rows.addAll(places.texts());
        List<String> lines = new ArrayList<>(List.of(diagnosis.summary()));
        lines.addAll(TextTable.aligned(rows, width));
        lines.add("");
        return lines;
    }

    private static List<List<String>> rows(Results results, List<String> metrics, List<Integer> points) {
        List<List<String>> rows = new ArrayList<>();
        for (int index = 0; index < results.study().axes().size(); index++) {
            int axis = index;
            rows.add(row(
                    "",
                    points.stream()
                            .map(point -> results.study().label(point, axis))
                            .toList()));
        }
        for (String metric : metrics) {
            rows.add(row(
                    metric,
                    points.stream()
                            .map(point ->
                                    results.estimate(point, metric).formatBriefly(Metrics.dimension(metric), "+/-"))
                            .toList()));
        }
        return rows;
    }

    private static List<String> row(String label, List<String> cells) {
        List<String> row = new ArrayList<>(List.of(label));
        row.addAll(cells);
        return row;
    }

    private static List<String> verdicts(Results results, Path file) {
        List<Verdict> all = results.verdicts();
        List<Verdict> failed = all.stream().filter(verdict -> !verdict.passed()).toList();
        List<String> lines = new ArrayList<>();
        failed.stream().limit(MOST_FAILURES).forEach(verdict -> lines.add(line(results, file, verdict)));
        all.stream()
                .filter(Verdict::isShaky)
                .limit(MOST_FAILURES)
                .forEach(verdict -> lines.add(line(results, file, verdict)));
        if (!all.isEmpty()) {
            lines.add("Expectations met: " + (all.size() - failed.size()) + " of " + all.size());
        }
        return lines;
    }

    private static String line(Results results, Path file, Verdict verdict) {
        String folder = file.getParent() == null || StudyFile.isSimJson(file) ? "" : file.getParent() + "/";
        String at =
                results.study().axes().isEmpty() ? "" : " at " + results.study().label(verdict.point());
        return folder + verdict.expectation().file() + ":"
                + verdict.expectation().line()
                + (verdict.passed() ? ": warning: expect " : ": FAILED: expect ")
                + verdict.expectation().text() + at
                + (verdict.passed() ? " is met by " : ", but it is ") + verdict.measured();
    }
}
