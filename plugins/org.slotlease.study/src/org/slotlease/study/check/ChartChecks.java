package org.slotlease.study.check;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.plan.ChartSpec;
import org.slotlease.study.plan.DeclaredChart;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.ChartOption;
import org.slotlease.study.text.Words;

/** Whether a study has what a chart asks for. A declaration, a .sim.json and the view are all held to this. */
public final class ChartChecks {
    private static final int MOST_SERIES = 24;

    private final ChartSpec spec;
    private final Study study;

    /**
     * What is wrong with an option.
     *
     * @param value the one at fault, or empty for the whole statement
     * @param meant what might take its place
     */
    public record Fault(Code code, ChartOption option, String value, String message, List<String> meant) {
        Fault(Code code, ChartOption option, String message) {
            this(code, option, "", message, List.of());
        }
    }

    private ChartChecks(ChartSpec spec, Study study) {
        this.spec = spec;
        this.study = study;
    }

    /** {@code designs} counts the results that stand side by side. */
    public static Optional<Fault> firstFault(ChartSpec spec, Study study, int designs) {
        ChartChecks checks = new ChartChecks(spec, study);
        return spec.subjects().stream()
                .flatMap(subject -> checks.subject(subject).stream())
                .findFirst()
                .or(() -> checks.swept(ChartOption.ALONG, spec.against()))
                .or(() -> checks.swept(ChartOption.SERIES, spec.seriesBy()))
                .or(checks::roles)
                .or(() -> checks.seriesCount(designs));
    }

    public static Optional<Fault> firstFault(DeclaredChart chart, Study study) {
        int replications = study.points().get(chart.point()).mostReplications();
        if (chart.replication() >= replications) {
            return Optional.of(new Fault(
                    Code.OUT_OF_RANGE,
                    ChartOption.REPLICATION,
                    "there is no replication " + chart.replication() + "; they count from 0 to " + (replications - 1)));
        }
        return firstFault(chart.spec(), study, 1 + chart.compared().size());
    }

    private Optional<Fault> subject(String subject) {
        Set<String> classes = study.points().get(0).classes().keySet();
        if (spec.kind().replays()) {
            List<String> groups =
                    Stream.concat(Stream.of(Metrics.NETWORK), classes.stream()).toList();
            return unknown(
                    ChartOption.SHOW,
                    subject,
                    groups,
                    "a " + spec.kind().keyword() + " chart shows classes, and the scenario has no class '" + subject
                            + "'");
        }
        String first = spec.subjects().get(0);
        return Metrics.objection(subject, classes)
                .map(objection -> new Fault(
                        Code.UNKNOWN_NAME, ChartOption.SHOW, subject, objection, Metrics.corrections(subject, classes)))
                .or(() -> Optional.of(new Fault(
                                Code.UNIT,
                                ChartOption.SHOW,
                                subject,
                                first + " and " + subject + " have different units, so they cannot share an axis",
                                List.of()))
                        .filter(fault -> Metrics.dimension(subject) != Metrics.dimension(first)));
    }

    private Optional<Fault> swept(ChartOption option, String setting) {
        return setting.isEmpty()
                ? Optional.empty()
                : unknown(option, setting, study.columns(), study.name() + " does not sweep '" + setting + "'");
    }

    private static Optional<Fault> unknown(ChartOption option, String word, List<String> known, String problem) {
        return known.contains(word)
                ? Optional.empty()
                : Optional.of(new Fault(
                        Code.UNKNOWN_NAME,
                        option,
                        word,
                        problem + (known.isEmpty() ? "" : "; " + Words.suggest(word, known)),
                        Words.likely(word, known)));
    }

    private Optional<Fault> roles() {
        String along = spec.along(study);
        if (spec.kind().replays()) {
            return Optional.of(new Fault(
                            Code.MISPLACED,
                            ChartOption.ALONG,
                            "a " + spec.kind().keyword() + " chart is along time; use series for a swept setting"))
                    .filter(fault -> !along.isEmpty());
        }
        return Optional.of(new Fault(
                        Code.MISPLACED,
                        ChartOption.SERIES,
                        "the series need another setting than the one along the chart"))
                .filter(fault -> !spec.seriesBy().isEmpty() && (along.isEmpty() || along.equals(spec.seriesBy())));
    }

    private Optional<Fault> seriesCount(int designs) {
        int axis = study.columns().indexOf(spec.seriesBy());
        long values = axis < 0
                ? 1
                : study.points().stream()
                        .map(point -> point.coordinates().get(axis))
                        .distinct()
                        .count();
        long series = values * designs * spec.subjects().size();
        return Optional.of(new Fault(
                        Code.LIMIT,
                        axis < 0 ? ChartOption.SHOW : ChartOption.SERIES,
                        "it would have " + series + " series, and can tell at most " + MOST_SERIES + " apart"))
                .filter(fault -> series > MOST_SERIES);
    }
}
