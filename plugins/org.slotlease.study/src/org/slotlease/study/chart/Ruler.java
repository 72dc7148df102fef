package org.slotlease.study.chart;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.slotlease.study.plan.ChartSpec;
import org.slotlease.study.settings.Dimension;

/** One axis of a chart: its unit, its range and its title. */
final class Ruler {
    private final ChartSpec.Scale scale;
    private final Plot.Quantity quantity;
    private final DoubleSummaryStatistics values;
    private final Dimension.Unit unit;

    /** The values are all that the axis must hold. */
    Ruler(ChartSpec.Scale scale, Plot.Quantity quantity, DoubleStream values) {
        this.scale = scale;
        this.quantity = quantity;
        this.values = values.filter(this::holds).summaryStatistics();
        double typical = scale.logarithmic() ? Math.sqrt(this.values.getMin() * this.values.getMax()) : largest();
        unit = quantity.dimension().unitFor(this.values.getCount() == 0 ? 0 : typical);
    }

    private double largest() {
        return Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
    }

    boolean holds(double value) {
        return Double.isFinite(value) && (value > 0 || !scale.logarithmic());
    }

    /** In the axis's unit. What a logarithmic axis cannot hold lands on its lower end. */
    double place(double value) {
        return holds(value) || !scale.logarithmic()
                ? value / unit.size().doubleValue()
                : decades().getLowerBound();
    }

    private Decades decades() {
        return values.getCount() == 0
                ? new Decades(title(), 1, 10)
                : new Decades(title(), place(values.getMin()), place(values.getMax()));
    }

    private String title() {
        return name() + (unit.symbol().isEmpty() ? "" : " (" + unit.symbol() + ")");
    }

    private String name() {
        return scale.title().isEmpty() ? quantity.name() : scale.title();
    }

    ValueAxis categories(List<String> names) {
        SymbolAxis symbols = new SymbolAxis(name(), names.toArray(String[]::new));
        symbols.setGridBandsVisible(false);
        symbols.setRange(-0.5, names.size() - 0.5);
        return symbols;
    }

    ValueAxis numbers(boolean fromZero) {
        if (scale.logarithmic()) {
            return decades();
        }
        NumberAxis linear = new NumberAxis(title());
        linear.setNumberFormatOverride(
                new DecimalFormat("#,##0.############", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        linear.setAutoRangeIncludesZero(fromZero);
        if (values.getCount() == 0 || largest() == 0) {
            linear.setRange(0, 1);
        }
        return linear;
    }
}
