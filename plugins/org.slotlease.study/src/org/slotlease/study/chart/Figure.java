package org.slotlease.study.chart;

import java.util.List;
import org.slotlease.study.metrics.Measure;
import org.slotlease.study.metrics.Metrics;

/** What a chart shows: a title and one or two metrics of the same dimension. */
public record Figure(String title, List<Series> series) {
    /**
     * One metric of a figure.
     *
     * @param reference whether it is what the other is measured against
     */
    public record Series(String label, String metric, boolean reference) {}

    /** A metric alone or, where it has one and the study lends, beside its plain-TDMA twin. */
    public static Figure of(String title, String metric, boolean lends) {
        String twin = metric.replaceFirst("\\.", ".plain_");
        if (lends && !twin.equals(metric) && Metrics.measure(twin).isPresent()) {
            return new Figure(
                    title, List.of(new Series("plain TDMA", twin, true), new Series("leasing", metric, false)));
        }
        return new Figure(title, List.of(new Series(metric, metric, false)));
    }

    public static Figure ofSleep(String title, String group) {
        return new Figure(
                title,
                List.of(
                        new Series("mean", Metrics.name(group, Measure.SLEEP), false),
                        new Series("sleepiest node", Metrics.name(group, Measure.SLEEP_MAX), true)));
    }
}
