package org.slotlease.study.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.slotlease.study.chart.Scatter;
import org.slotlease.study.metrics.Doubt;
import org.slotlease.study.metrics.Estimate;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.tune.TriedSetting;
import org.slotlease.study.tune.Tuner;

/** A page with the trade-off that a search found, and every candidate. */
public final class TuningReport {
    private static final List<String> METRICS = List.of(
            TriedSetting.OBJECTIVE,
            "network.loss_cut",
            "network.heard",
            "lenders.loss",
            "lenders.heard",
            "lenders.queued",
            "lenders.wait",
            "lenders.sleep");

    private TuningReport() {}

    public static String toHtml(String name, Tuner.Tuning tuning) {
        return Html.page(
                "Tuning " + name,
                Html.element(
                                "p",
                                tuning.choice().isPresent()
                                        ? "The lowest network loss that keeps the expectations true:"
                                        : "No setting kept the expectations true.")
                        + tuning.choice()
                                .map(choice -> Html.element("pre", choice.text()))
                                .orElse("")
                        + Html.warnings(tuning.notes())
                        + Figures.unlessFontsAreMissing(
                                () -> "<div class=\"figures\">" + chart(tuning, "lenders.wait", "Lenders' wait")
                                        + chart(tuning, "lenders.loss", "Lenders' loss")
                                        + (tuning.tried().get(0).results().broadcasts()
                                                ? chart(tuning, "network.heard", "Broadcasts heard")
                                                : "")
                                        + "</div>\n")
                        + Html.element("h2", "On fresh seeds")
                        + table(tuning, tuning.confirmations())
                        + Html.element("h2", "Tried, best first")
                        + table(tuning, tuning.tried()));
    }

    private static String chart(Tuner.Tuning tuning, String cost, String costName) {
        Scatter scatter = new Scatter(costName, Metrics.dimension(cost), "Network's loss");
        for (TriedSetting candidate : tuning.tried()) {
            boolean chosen = tuning.choice()
                    .filter(choice -> choice.values().equals(candidate.values()))
                    .isPresent();
            Scatter.Mark mark = chosen
                    ? Scatter.Mark.CHOSEN
                    : candidate.meetsExpectations() ? Scatter.Mark.ALLOWED : Scatter.Mark.RULED_OUT;
            scatter.add(
                    mark,
                    candidate.estimate(cost).mean(),
                    candidate.estimate(TriedSetting.OBJECTIVE).mean());
        }
        return scatter.toSvg(Figures.WIDTH, Figures.HEIGHT);
    }

    private static String table(Tuner.Tuning tuning, List<TriedSetting> candidates) {
        List<String> metrics = tuning.tried().get(0).results().applicable(METRICS);
        List<List<String>> rows = new ArrayList<>();
        List<Estimate> shown = new ArrayList<>();
        for (TriedSetting candidate : candidates) {
            List<String> row = new ArrayList<>(List.of(candidate.text(), verdict(candidate)));
            for (String metric : metrics) {
                shown.add(candidate.estimate(metric));
                row.add(candidate.estimate(metric).formatBriefly(Metrics.dimension(metric), "\u00B1"));
            }
            rows.add(row);
        }
        return Html.table(
                        Stream.concat(Stream.of("Settings", "Expectations"), metrics.stream())
                                .toList(),
                        rows)
                + Html.legend(Doubt.legend(shown));
    }

    private static String verdict(TriedSetting candidate) {
        return candidate.parksPackets() ? "packets left queued" : candidate.meetsExpectations() ? "met" : "not met";
    }
}
