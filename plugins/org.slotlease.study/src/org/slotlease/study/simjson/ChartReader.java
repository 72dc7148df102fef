package org.slotlease.study.simjson;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.slotlease.study.check.ChartChecks;
import org.slotlease.study.check.Names;
import org.slotlease.study.plan.ChartSpec;
import org.slotlease.study.plan.DeclaredChart;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Bounds;
import org.slotlease.study.settings.ChartOption;
import org.slotlease.study.settings.Dimension;

/** Reads the charts of a .sim.json, which has them from format version 3 on. */
final class ChartReader {
    private ChartReader() {}

    static List<DeclaredChart> readAll(JsonPlace json, Study study) {
        List<DeclaredChart> charts = json.list(chart -> read(chart, study));
        if (charts.stream()
                        .map(chart -> chart.name().toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                < charts.size()) {
            throw json.refusal("two charts have the same name");
        }
        return charts;
    }

    private static DeclaredChart read(JsonPlace json, Study study) {
        json.allowing(Stream.concat(Stream.of("name", "point"), ChartOption.keywords().stream())
                .toList());
        DeclaredChart chart = new DeclaredChart(
                json.get("name").text(Names::objection),
                spec(json),
                (int) json.get("point")
                        .number(new Bounds(Dimension.COUNT, 0, study.points().size() - 1)),
                (int) json.get("replication").number(DeclaredChart.REPLICATIONS),
                json.get("compare").list(name -> name.text(Names::objection)));
        ChartChecks.firstFault(chart, study).ifPresent(fault -> {
            throw json.get(fault.option().keyword()).refusal(fault.message());
        });
        return chart;
    }

    private static ChartSpec spec(JsonPlace json) {
        List<String> subjects = json.get("show").list(JsonPlace::text);
        if (subjects.isEmpty()) {
            throw json.get("show").refusal("a chart must show something");
        }
        List<String> logarithmic = json.get("log").list(axis -> axis.oneOf(ChartOption.LOG.words()));
        List<Integer> size = json.get("size").pair(side -> (int) side.number(ChartSpec.SIDE));
        return new ChartSpec(
                ChartSpec.Kind.of(json.get("draw").oneOf(ChartOption.DRAW.words())),
                subjects,
                json.get("along").text(),
                json.get("series").text(),
                json.get("twin").flag(),
                json.get("title").text(),
                new ChartSpec.Scale(json.get("xlabel").text(), logarithmic.contains("x")),
                new ChartSpec.Scale(json.get("ylabel").text(), logarithmic.contains("y")),
                size.get(0),
                size.get(1));
    }
}
