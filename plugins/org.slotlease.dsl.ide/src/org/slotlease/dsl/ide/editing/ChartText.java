package org.slotlease.dsl.ide.editing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotlease.study.plan.Axis;
import org.slotlease.study.plan.ChartSpec;
import org.slotlease.study.plan.DeclaredChart;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.ChartOption;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Value;

/** A chart as its declaration, with only what departs from the defaults. */
record ChartText(DeclaredChart chart, Study study) {
    private static final MathContext READABLE = new MathContext(12);

    /** Up to the brace. */
    String header() {
        ChartSpec spec = chart.spec();
        String held = IntStream.range(0, study.axes().size())
                .filter(axis -> !List.of(spec.along(study), spec.seriesBy())
                        .contains(study.columns().get(axis)))
                .mapToObj(axis -> study.columns().get(axis) + " == "
                        + exactly(
                                study.points().get(chart.point()).coordinates().get(axis),
                                study.axes().get(axis).dimension()))
                .collect(Collectors.joining(" and "));
        return ChartOption.CHART + " " + chart.name() + (held.isEmpty() ? "" : " when " + held);
    }

    /** A condition is met only by the very number, so a rounded one will not do. */
    private static String exactly(Value coordinate, Dimension dimension) {
        if (!(coordinate instanceof Value.Amount amount)) {
            return Axis.cell(coordinate);
        }
        Dimension.Unit unit = dimension.unitFor(amount.value());
        BigDecimal number = BigDecimal.valueOf(amount.value()).divide(unit.size(), READABLE);
        return (number.multiply(unit.size()).doubleValue() == amount.value()
                        ? number.stripTrailingZeros().toPlainString() + " " + unit.symbol()
                        : Axis.cell(coordinate) + " "
                                + (dimension.needsUnit() ? dimension.unitFor(1).symbol() : ""))
                .strip();
    }

    List<String> statements() {
        return Stream.of(ChartOption.values())
                .filter(option -> !value(option).isEmpty())
                .map(option -> option.keyword() + " " + value(option))
                .toList();
    }

    private String value(ChartOption option) {
        ChartSpec spec = chart.spec();
        return switch (option) {
            case DRAW ->
                spec.kind() == ChartSpec.Kind.AUTOMATIC ? "" : spec.kind().keyword();
            case SHOW -> String.join(", ", spec.subjects());
            case ALONG -> spec.against();
            case SERIES -> spec.seriesBy();
            case COMPARE -> String.join(", ", chart.compared());
            case TWIN -> spec.twin() ? "" : "off";
            case LOG -> String.join(", ", spec.logarithmicAxes());
            case TITLE -> quoted(spec.title());
            case XLABEL -> quoted(spec.x().title());
            case YLABEL -> quoted(spec.y().title());
            case SIZE ->
                spec.width() == ChartSpec.USUAL_WIDTH && spec.height() == ChartSpec.USUAL_HEIGHT
                        ? ""
                        : spec.width() + " x " + spec.height();
            case REPLICATION ->
                spec.kind().replays() && chart.replication() > 0 ? String.valueOf(chart.replication()) : "";
        };
    }

    private static String quoted(String text) {
        if (text.matches("(?s).*[\"\r\n].*")) {
            throw ChartSpec.refusal("a text in a .tdma file is one line without \"; use ' in " + text);
        }
        return text.isEmpty() ? "" : '"' + text + '"';
    }
}
