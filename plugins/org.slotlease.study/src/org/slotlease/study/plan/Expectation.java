package org.slotlease.study.plan;

import java.util.List;
import org.slotlease.study.metrics.Metrics;

/**
 * An {@code expect} line.
 *
 * @param points the sweep points at which it is judged
 * @param file where it was written, relative to the folder of the scenario's file
 */
public record Expectation(
        String metric, Comparison comparison, double bound, List<Integer> points, String file, int line) {
    public String text() {
        return metric + " " + comparison.symbol() + " "
                + Metrics.dimension(metric).format(bound);
    }
}
