package org.slotlease.study.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.slotlease.study.chart.Chart;
import org.slotlease.study.chart.LabelledResults;
import org.slotlease.study.metrics.Doubt;
import org.slotlease.study.metrics.Estimate;
import org.slotlease.study.metrics.Measure;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.pictures.ChartPicture;
import org.slotlease.study.plan.Axis;
import org.slotlease.study.plan.ChartSpec;
import org.slotlease.study.settings.Value;
import org.slotlease.study.text.Words;

/**
 * A group's metrics at one sweep point: leasing beside plain TDMA, and beside another run.
 *
 * @param group one of {@link #groups}
 */
public record MetricTable(FinishedRun run, Optional<FinishedRun> compared, int point, String group) {
    private static final String HEADLINES = "headlines";
    private static final String PLAIN = ".plain_";
    private static final int MOST_DIFFERENCES = 20;

    public static List<String> groups(FinishedRun run) {
        return Stream.concat(
                        Stream.of(HEADLINES),
                        run.results().metrics().get(0).keySet().stream()
                                .filter(metric -> metric.contains("."))
                                .map(metric -> metric.substring(0, metric.indexOf('.'))))
                .distinct()
                .toList();
    }

    /** Those of plain TDMA have a column instead of rows, and each cut follows what it is a cut of. */
    public List<String> metrics() {
        Set<String> all = run.results().metrics().get(point).keySet();
        Stream<String> chosen = group.equals(HEADLINES)
                ? run.results().headlines().stream()
                        .flatMap(metric -> Stream.of(metric.replaceFirst("_cut$", ""), metric))
                : all.stream().filter(metric -> metric.startsWith(group + ".")).flatMap(this::withCompanions);
        return chosen.filter(metric -> all.contains(metric)
                        && Metrics.measure(metric).filter(Measure::isOfTwin).isEmpty())
                .distinct()
                .toList();
    }

    /** The borrowers are a selected sample, so all that could have borrowed stand beside them. */
    private Stream<String> withCompanions(String metric) {
        return group.equals(Metrics.BORROWERS)
                ? Stream.of(metric, run.results().mayBorrow() + metric.substring(group.length()))
                : Stream.of(metric);
    }

    public TableData grid() {
        String variant = run.study().points().get(point).variant();
        boolean paired = !variant.equals("plain");
        List<String> headers = new ArrayList<>(
                paired
                        ? List.of("Metric", variant.equals("leasing") ? "Leasing" : variant, "Plain TDMA")
                        : List.of("Metric", "Plain TDMA"));
        compared.ifPresent(other -> headers.addAll(List.of(other.label(), "Difference")));
        List<List<TableData.TableCell>> rows = new ArrayList<>();
        for (String metric : metrics()) {
            Estimate own = run.results().estimate(point, metric);
            List<TableData.TableCell> row = new ArrayList<>(List.of(TableData.TableCell.of(metric), cell(metric, own)));
            if (paired) {
                row.add(cell(metric, plain(point, metric)));
            }
            if (compared.isPresent()) {
                Estimate other = other(point, metric);
                Estimate difference = Differences.between(own, other);
                row.add(cell(metric, other));
                row.add(new TableData.TableCell(
                        Differences.text(difference, Metrics.dimension(metric)), difference.mean()));
            }
            rows.add(row);
        }
        return new TableData(headers, rows);
    }

    /** A line for each mark in the grid. */
    public List<String> legend() {
        boolean paired = !run.study().points().get(point).variant().equals("plain");
        return Doubt.legend(metrics().stream()
                .flatMap(metric -> Stream.of(
                        run.results().estimate(point, metric),
                        paired ? plain(point, metric) : Estimate.UNDEFINED,
                        other(point, metric)))
                .filter(Estimate::isDefined)
                .toList());
    }

    /** The same metrics at every sweep point, one estimate to a row. */
    public TableData tidy() {
        List<String> headers = new ArrayList<>(List.of("point"));
        run.study().axes().forEach(axis -> headers.add(axis.column()));
        headers.addAll(List.of("metric", "series", "mean", "ci_low", "ci_high", "n", "unreliable"));
        List<List<TableData.TableCell>> rows = new ArrayList<>();
        for (int at = 0; at < run.study().points().size(); at++) {
            for (String metric : metrics()) {
                String variant = run.study().points().get(at).variant();
                addRow(rows, at, metric, variant, run.results().estimate(at, metric));
                addRow(rows, at, metric, "plain", variant.equals("plain") ? Estimate.UNDEFINED : plain(at, metric));
                addRow(rows, at, metric, "compared", other(at, metric));
            }
        }
        return new TableData(headers, rows);
    }

    private void addRow(List<List<TableData.TableCell>> rows, int at, String metric, String series, Estimate estimate) {
        if (estimate.isDefined()) {
            List<TableData.TableCell> row = new ArrayList<>(List.of(TableData.TableCell.of(at)));
            run.study()
                    .points()
                    .get(at)
                    .coordinates()
                    .forEach(value -> row.add(
                            value instanceof Value.Amount amount
                                    ? TableData.TableCell.of(amount.value())
                                    : TableData.TableCell.of(Axis.cell(value))));
            row.addAll(List.of(TableData.TableCell.of(metric), TableData.TableCell.of(series)));
            DoubleStream.of(estimate.mean(), estimate.low(), estimate.high(), estimate.replications())
                    .forEach(number -> row.add(TableData.TableCell.of(number)));
            row.add(TableData.TableCell.of(Doubt.toCell(estimate.doubts())));
            rows.add(row);
        }
    }

    /** A metric along a swept setting, through this table's point. */
    public ChartPicture chart(String metric, String against) {
        List<LabelledResults> designs = Stream.concat(
                        Stream.of(run), compared.filter(other -> !other.label().equals(run.label())).stream())
                .map(FinishedRun::design)
                .toList();
        return new ChartPicture(
                Chart.of(ChartSpec.of(ChartSpec.Kind.AUTOMATIC, "", against, List.of(metric)), designs, point), false);
    }

    /** The settings in which the compared run differs at this point, or empty if none is compared. */
    public String differences() {
        return compared.map(other -> {
                    OptionalInt at = other.results().pointLike(run.study(), point);
                    if (at.isEmpty()) {
                        return other.label() + " has no sweep point like this one.";
                    }
                    List<String> settings = Differences.ofSettings(
                            run.study().points().get(point),
                            other.study().points().get(at.getAsInt()));
                    return settings.isEmpty()
                            ? "The two runs have the same settings."
                            : "They differ in: " + Words.firstOf(settings, MOST_DIFFERENCES) + ".";
                })
                .orElse("");
    }

    private Estimate plain(int at, String metric) {
        return metric.contains(".")
                ? run.results().estimate(at, metric.replaceFirst("\\.", PLAIN))
                : Estimate.UNDEFINED;
    }

    private Estimate other(int at, String metric) {
        return compared.map(other -> other.results().estimateLike(run.study(), at, metric))
                .orElse(Estimate.UNDEFINED);
    }

    private static TableData.TableCell cell(String metric, Estimate estimate) {
        return new TableData.TableCell(
                estimate.isDefined() ? estimate.formatBriefly(Metrics.dimension(metric), "\u00B1") : "",
                estimate.mean());
    }
}
