package org.slotlease.study.tune;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.plan.Expectation;
import org.slotlease.study.text.CsvCells;
import org.slotlease.study.text.Numbers;

/** Each design's capacity as rows, for the terminal, the page and CSV. */
public final class CapacityTable {
    public static final List<String> HEADER = List.of(
            "Design", "Factor on the traffic", "Delivered", "Latency", "Duty cycle", "Control bytes", "Limited by");

    private static final List<String> METRICS =
            List.of("network.throughput", "network.latency", "network.duty_cycle", "network.control_overhead");

    private CapacityTable() {}

    /** The figures beside each factor are those at that factor. */
    public static List<List<String>> rows(List<Capacity> capacities) {
        return capacities.stream()
                .map(capacity -> {
                    List<String> row = new ArrayList<>(List.of(capacity.design(), capacity.text()));
                    METRICS.forEach(metric -> row.add(
                            capacity.best().isEmpty()
                                    ? "-"
                                    : Metrics.dimension(metric).format(mean(capacity, metric), 3)));
                    row.add(limits(capacity));
                    return row;
                })
                .toList();
    }

    /** What a reader must know to take the rows rightly. */
    public static List<String> notes(List<Capacity> capacities) {
        List<String> notes = new ArrayList<>();
        if (capacities.stream().anyMatch(capacity -> Double.isNaN(capacity.low()))) {
            notes.add("An interval needs at least two replications.");
        }
        if (capacities.stream().anyMatch(Capacity::isDoubtful)) {
            notes.add("? Unreliable interval: the limiting figure rests on too few replications or events. Run more.");
        }
        return notes;
    }

    private static double mean(Capacity capacity, String metric) {
        return capacity.best()
                .map(trial -> trial.results().estimate(0, metric).mean())
                .orElse(Double.NaN);
    }

    private static String limits(Capacity capacity) {
        return capacity.limits().stream().map(Expectation::text).collect(Collectors.joining("; "));
    }

    public static String toCsv(List<Capacity> capacities) throws IOException {
        StringBuilder text = new StringBuilder();
        CsvCells.CSV.printRecord(
                text,
                "design",
                "factor",
                "ci_low",
                "ci_high",
                "throughput",
                "latency",
                "duty_cycle",
                "control_overhead",
                "limited_by",
                "unreliable");
        for (Capacity capacity : capacities) {
            List<Object> cells = new ArrayList<>(List.of(CsvCells.asText(capacity.design())));
            DoubleStream.of(capacity.factor(), capacity.low(), capacity.high())
                    .forEach(value -> cells.add(Numbers.exact(value)));
            METRICS.forEach(metric -> cells.add(Numbers.exact(mean(capacity, metric))));
            cells.addAll(List.of(limits(capacity), capacity.isDoubtful()));
            CsvCells.CSV.printRecord(text, cells.toArray());
        }
        return text.toString();
    }
}
