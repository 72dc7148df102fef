package org.slotlease.study.report;

import java.awt.AWTError;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotlease.study.chart.Chart;
import org.slotlease.study.chart.Fonts;
import org.slotlease.study.chart.LabelledResults;
import org.slotlease.study.metrics.Replication;
import org.slotlease.study.plan.ChartSpec;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.Results;

/** The report's charts: what leasing buys, and then what it costs. */
final class Figures {
    private static final int MOST_SLICES = 6;
    static final int WIDTH = 480;
    static final int HEIGHT = 300;

    private record Figure(String title, String... metrics) {}

    private Figures() {}

    static String toHtml(Results results, Replication first) {
        String at =
                results.study().axes().isEmpty() ? "" : " at " + results.study().label(0);
        return unlessFontsAreMissing(() -> slices(results) + Html.element("h3", "Replication 0" + at)
                + "<div class=\"figures\">" + toHtml(Chart.ofLatencies("Distribution of latency", first))
                + "<div></div></div>\n");
    }

    private static String toHtml(Chart chart) {
        return "<div>" + chart.toBareSvg(WIDTH, HEIGHT) + Html.legend(chart.notes()) + "</div>\n";
    }

    static String unlessFontsAreMissing(Supplier<String> charts) {
        try {
            return charts.get();
        } catch (AWTError | LinkageError | InternalError noFonts) {
            // Hours of simulation must not be lost to a server without fonts.
            return Html.element("p", Fonts.ADVICE);
        }
    }

    private static List<Figure> figures(Results results) {
        List<Figure> figures = new ArrayList<>();
        if (results.lends()) {
            figures.addAll(List.of(
                    new Figure("Borrowers' packet loss", "borrowers.loss"),
                    new Figure("Packet loss of all that may borrow", results.mayBorrow() + ".loss"),
                    new Figure("Borrowers' waiting time", "borrowers.wait"),
                    new Figure("Waiting time of all that may borrow", results.mayBorrow() + ".wait"),
                    new Figure("Lenders' packet loss", "lenders.loss"),
                    new Figure("Lenders' waiting time", "lenders.wait"),
                    new Figure("Lenders' sleep", "lenders.sleep", "lenders.sleep_max"),
                    new Figure("Whole network's packet loss", "network.loss")));
            if (results.broadcasts()) {
                figures.add(new Figure("Broadcasts that the lenders heard", "lenders.heard"));
            }
        } else {
            figures.add(new Figure("Packet loss", "network.loss"));
            figures.add(new Figure("Waiting time", "network.wait"));
        }
        if (results.broadcasts()) {
            figures.add(new Figure("Broadcasts heard, whole network", "network.heard"));
        }
        if (results.forwards()) {
            figures.add(new Figure("Delivery to a gateway", "network.delivery"));
            figures.add(new Figure("End-to-end latency", "network.latency"));
        }
        return figures;
    }

    /** Plots along the sweep with the most values, once for each setting of the others. */
    private static String slices(Results results) {
        Study study = results.study();
        int axis = IntStream.range(0, study.axes().size())
                .reduce((best, other) ->
                        results.slice(0, other).size() >= results.slice(0, best).size() ? other : best)
                .orElse(0);
        List<Integer> starts = IntStream.range(0, study.points().size())
                .filter(point -> results.slice(point, axis).get(0) == point)
                .limit(MOST_SLICES + 1)
                .boxed()
                .toList();
        String against = study.axes().isEmpty() ? "" : study.axes().get(axis).column();
        StringBuilder html = new StringBuilder();
        for (int start : starts.subList(0, Math.min(MOST_SLICES, starts.size()))) {
            if (study.axes().size() > 1) {
                html.append(Html.element(
                        "h3",
                        IntStream.range(0, study.axes().size())
                                .filter(other -> other != axis)
                                .mapToObj(other -> study.label(start, other))
                                .collect(Collectors.joining(", "))));
            }
            html.append("<div class=\"figures\">\n");
            for (Figure figure : figures(results)) {
                ChartSpec spec =
                        ChartSpec.of(ChartSpec.Kind.AUTOMATIC, figure.title(), against, List.of(figure.metrics()));
                html.append(toHtml(Chart.of(spec, List.of(new LabelledResults(study.name(), results)), start)));
            }
            html.append("</div>\n");
        }
        if (starts.size() > MOST_SLICES) {
            html.append(Html.element("p", "The other combinations are in summary.csv."));
        }
        return html.toString();
    }
}
