package org.slotlease.study.tune;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.slotlease.study.metrics.Estimate;
import org.slotlease.study.metrics.Measure;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.results.Results;
import org.slotlease.study.results.Verdict;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Form;
import org.slotlease.study.settings.Notation;
import org.slotlease.study.settings.Section;

/**
 * One choice of lending settings, and how it fared.
 *
 * @param results of a study with this one point
 */
public record TriedSetting(List<Double> values, Results results) {
    public static final String OBJECTIVE = "network.loss";

    public Estimate estimate(String metric) {
        return results.estimate(0, metric);
    }

    double loss() {
        return estimate(OBJECTIVE).mean();
    }

    /** Expectations that hold only because packets are parked in a queue are not met. */
    public boolean meetsExpectations() {
        return !parksPackets() && results.verdicts().stream().allMatch(Verdict::passed);
    }

    /** Whether the leases leave some group's packets queued at the end, beyond those that plain TDMA leaves. */
    public boolean parksPackets() {
        return results.groups().stream()
                .anyMatch(group -> estimate(Metrics.name(group, Measure.QUEUED)).mean()
                                - estimate(Metrics.name(group, Measure.PLAIN_QUEUED))
                                        .mean()
                        > Metrics.NOTABLE_QUEUE);
    }

    /** The lending block, ready to paste. */
    public String text() {
        Block lending = results.study().points().get(0).block(Section.LENDING);
        return lending.values().entrySet().stream()
                .filter(entry -> entry.getKey().form() != Form.WORD
                        || !entry.getKey().fallback().equals(Optional.of(entry.getValue())))
                .map(entry -> entry.getKey().keyword() + " " + Notation.value(entry.getKey(), entry.getValue()))
                .collect(Collectors.joining("  ", "lending " + lending.kind() + " { ", " }"));
    }
}
