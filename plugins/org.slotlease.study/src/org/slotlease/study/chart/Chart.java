package org.slotlease.study.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.slotlease.study.check.ChartChecks;
import org.slotlease.study.metrics.Estimate;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.metrics.Replication;
import org.slotlease.study.plan.ChartSpec;
import org.slotlease.study.plan.DeclaredChart;
import org.slotlease.study.results.Results;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.text.Words;

/** Draws a {@link ChartSpec} from results, with 95 % error bars, for the view, its exports and the report. */
public final class Chart {
    private static final double BAR_GROUP_WIDTH = 0.7;
    private static final int MOST_NOTES = 2;
    private static final Color REFERENCE = new Color(0xA6ADB5);
    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final BasicStroke SOLID = new BasicStroke(2);
    private static final BasicStroke DASHED =
            new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);

    static {
        // Or the upright axis title would be outlines, which nobody can edit or search in an SVG file.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    private final ChartSpec spec;
    private final Plot plot;
    private final Ruler across;
    private final Ruler up;

    private Chart(ChartSpec spec, Plot plot) {
        this.spec = spec;
        this.plot = plot;
        across = plot.categories().isEmpty()
                ? new Ruler(spec.x(), plot.x(), samples().mapToDouble(Plot.Sample::x))
                : new Ruler(
                        new ChartSpec.Scale(spec.x().title(), false),
                        new Plot.Quantity(plot.x().name(), Dimension.NUMBER),
                        DoubleStream.empty());
        up = new Ruler(
                spec.y(),
                plot.y(),
                samples()
                        .map(Plot.Sample::y)
                        .filter(y -> y.mean() > 0 || !spec.y().logarithmic())
                        .flatMapToDouble(y -> DoubleStream.of(y.mean(), y.low(), y.high())));
    }

    /** Through one sweep point of the first design. A kind that replays calls {@code pulse}, which may throw. */
    public static Chart of(
            ChartSpec spec, List<LabelledResults> designs, int point, int replication, DoubleConsumer pulse) {
        ChartChecks.firstFault(spec, designs.get(0).results().study(), designs.size())
                .ifPresent(fault -> {
                    throw ChartSpec.refusal(fault.message());
                });
        return new Chart(
                spec,
                spec.kind().replays()
                        ? new ReplayPlot(spec).of(designs, point, replication, pulse)
                        : new SweepPlot(spec, designs.get(0).results()).of(designs, point));
    }

    public static Chart of(ChartSpec spec, List<LabelledResults> designs, int point) {
        return of(spec, designs, point, 0, share -> {});
    }

    /** {@code others} gives the results of a scenario that it compares with, by name. */
    public static Chart of(
            DeclaredChart declared, Results own, Function<String, Results> others, DoubleConsumer pulse) {
        List<LabelledResults> designs = Stream.concat(
                        Stream.of(own), declared.compared().stream().map(others))
                .map(results -> new LabelledResults(results.study().name(), results))
                .toList();
        return of(declared.spec(), designs, declared.point(), declared.replication(), pulse);
    }

    /** The whole network's latencies in a replication that is at hand. */
    public static Chart ofLatencies(String title, Replication replication) {
        ChartSpec spec = ChartSpec.of(ChartSpec.Kind.LATENCY, title, "", List.of(Metrics.NETWORK));
        return new Chart(spec, new ReplayPlot(spec).of(replication));
    }

    public ChartSpec spec() {
        return spec;
    }

    /** One mark of a chart, in stored units. {@code category} is empty on an axis of numbers. */
    public record Mark(String series, String category, double x, Estimate y) {}

    public List<Mark> marks() {
        return plot.curves().stream()
                .flatMap(curve -> curve.samples().stream()
                        .map(sample -> plot.categories().isEmpty()
                                ? new Mark(curve.label(), "", sample.x(), sample.y())
                                : new Mark(
                                        curve.label(),
                                        plot.categories().get((int) sample.x()),
                                        Double.NaN,
                                        sample.y())))
                .toList();
    }

    public String title() {
        return spec.title().isEmpty() ? plot.title() : spec.title();
    }

    private Stream<Plot.Sample> samples() {
        return plot.curves().stream().flatMap(curve -> curve.samples().stream());
    }

    private boolean fits(Plot.Sample sample) {
        return across.holds(sample.x()) && up.holds(sample.y().mean());
    }

    /** What was left out, and which figures are unreliable. */
    public List<String> notes() {
        long hidden = samples().filter(sample -> !fits(sample)).count();
        return Stream.concat(
                        Stream.of("A logarithmic axis cannot show " + Numbers.counted(hidden, "value")
                                        + " of 0 or less")
                                .filter(note -> hidden > 0),
                        plot.notes().stream())
                .toList();
    }

    /** With its notes beneath. */
    public void paint(Graphics2D graphics, int width, int height, Theme theme) {
        JFreeChart chart = build(theme);
        if (!notes().isEmpty()) {
            TextTitle small = new TextTitle(Words.firstOf(notes(), MOST_NOTES), TEXT.deriveFont(10f));
            small.setPaint(theme.ink());
            small.setPosition(RectangleEdge.BOTTOM);
            chart.addSubtitle(0, small);
        }
        chart.draw(graphics, new Rectangle(width, height));
    }

    /** For a page, which prints the notes itself. */
    public String toBareSvg(int width, int height) {
        Fonts.require();
        return Svg.of(build(Theme.LIGHT), width, height);
    }

    private JFreeChart build(Theme theme) {
        ValueAxis domain = plot.categories().isEmpty()
                ? across.numbers(spec.kind().replays())
                : across.categories(plot.categories());
        XYPlot area = new XYPlot(dataset(), styled(domain, theme), styled(up.numbers(true), theme), renderer(theme));
        // A second copy, because the plot finds a renderer by its dataset.
        area.setDataset(1, dataset());
        area.setRenderer(1, errorBars(theme));
        area.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        area.setOutlineVisible(false);
        area.setBackgroundPaint(theme.paper());
        area.setDomainGridlinesVisible(false);
        area.setRangeGridlinePaint(theme.wash());
        area.setRangeGridlineStroke(new BasicStroke(1));
        area.setNoDataMessage("nothing to draw at these points");
        area.setNoDataMessagePaint(theme.ink());
        JFreeChart chart = new JFreeChart(
                title(), TEXT.deriveFont(Font.BOLD, 14), area, plot.curves().size() > 1);
        chart.setBackgroundPaint(theme.paper());
        chart.setPadding(new RectangleInsets(6, 2, 4, 14));
        chart.getTitle().setPaint(theme.ink());
        if (plot.curves().size() > 1) {
            chart.getLegend().setBackgroundPaint(theme.paper());
            chart.getLegend().setItemPaint(theme.ink());
            chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 10));
        }
        return chart;
    }

    private XYIntervalSeriesCollection dataset() {
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        double width = plot.bars() ? BAR_GROUP_WIDTH / plot.curves().size() : 0;
        for (Plot.Curve curve : plot.curves()) {
            XYIntervalSeries line = new XYIntervalSeries(curve.label());
            double offset = (data.getSeriesCount() + 0.5 - plot.curves().size() / 2.0) * width;
            curve.samples().stream().filter(this::fits).forEach(sample -> {
                Estimate y = sample.y();
                double x = across.place(sample.x()) + offset;
                line.add(
                        x,
                        x - width * 0.46,
                        x + width * 0.46,
                        up.place(y.mean()),
                        up.place(y.hasInterval() ? y.low() : y.mean()),
                        up.place(y.hasInterval() ? y.high() : y.mean()));
            });
            data.addSeries(line);
        }
        return data;
    }

    private static ValueAxis styled(ValueAxis plain, Theme theme) {
        plain.setLabelFont(TEXT);
        plain.setTickLabelFont(TEXT);
        plain.setLabelPaint(theme.ink());
        plain.setTickLabelPaint(theme.ink());
        return plain;
    }

    private XYItemRenderer renderer(Theme theme) {
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, spec.kind() != ChartSpec.Kind.LATENCY);
        lines.setDrawSeriesLineAsPath(true);
        lines.setLegendLine(new Line2D.Double(-12, 0, 12, 0));
        XYItemRenderer marks = lines;
        if (plot.bars()) {
            XYBarRenderer flat = new XYBarRenderer();
            flat.setBarPainter(new StandardXYBarPainter());
            flat.setShadowVisible(false);
            flat.setBase(up.place(0));
            marks = flat;
        }
        for (int index = 0; index < plot.curves().size(); index++) {
            Plot.Curve curve = plot.curves().get(index);
            marks.setSeriesPaint(index, colour(curve, theme));
            marks.setSeriesStroke(index, curve.twin() ? DASHED : SOLID);
        }
        return marks;
    }

    /** A lone twin is grey, and one of several is a paler shade of its partner. */
    private Color colour(Plot.Curve curve, Theme theme) {
        Color own = Theme.category(curve.colour());
        if (!curve.twin()) {
            return own;
        }
        return plot.curves().size() <= 2
                ? REFERENCE
                : new Color(
                        (own.getRed() + theme.paper().getRed()) / 2,
                        (own.getGreen() + theme.paper().getGreen()) / 2,
                        (own.getBlue() + theme.paper().getBlue()) / 2);
    }

    private XYErrorRenderer errorBars(Theme theme) {
        XYErrorRenderer errors = new XYErrorRenderer();
        errors.setDrawXError(false);
        errors.setDrawYError(!spec.kind().replays());
        errors.setDefaultShapesVisible(false);
        errors.setDefaultSeriesVisibleInLegend(false);
        errors.setErrorPaint(theme.ink());
        errors.setCapLength(8);
        return errors;
    }
}
