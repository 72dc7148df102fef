package org.slotlease.study.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.slotlease.study.metrics.Estimate;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.Results;
import org.slotlease.study.results.Verdict;
import org.slotlease.study.settings.Value;

/** Every sweep point in a row of its own. */
public final class PointsTable {
    private PointsTable() {}

    public static TableData of(Results results, List<String> metrics) {
        Study study = results.study();
        Map<Integer, Long> failed = results.verdicts().stream()
                .filter(verdict -> !verdict.passed())
                .collect(Collectors.groupingBy(Verdict::point, Collectors.counting()));
        boolean judged = !study.expectations().isEmpty();
        List<String> headers = new ArrayList<>(List.of("point"));
        study.axes().forEach(axis -> headers.add(axis.column()));
        if (judged) {
            headers.add("failed");
        }
        headers.addAll(metrics);
        List<List<TableData.TableCell>> rows = new ArrayList<>();
        for (int point = 0; point < study.points().size(); point++) {
            List<TableData.TableCell> row = new ArrayList<>(List.of(TableData.TableCell.of(point)));
            for (int axis = 0; axis < study.axes().size(); axis++) {
                Value value = study.points().get(point).coordinates().get(axis);
                row.add(new TableData.TableCell(
                        study.axes().get(axis).format(value),
                        value instanceof Value.Amount amount ? amount.value() : Double.NaN));
            }
            if (judged) {
                row.add(TableData.TableCell.of(failed.getOrDefault(point, 0L)));
            }
            for (String metric : metrics) {
                Estimate estimate = results.estimate(point, metric);
                row.add(new TableData.TableCell(
                        estimate.isDefined() ? estimate.formatBriefly(Metrics.dimension(metric), "\u00B1") : "",
                        estimate.mean()));
            }
            rows.add(row);
        }
        return new TableData(headers, rows);
    }
}
