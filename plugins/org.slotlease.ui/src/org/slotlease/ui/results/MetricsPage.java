package org.slotlease.ui.results;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.slotlease.study.pictures.ChartPicture;
import org.slotlease.study.plan.Axis;
import org.slotlease.study.tables.FinishedRun;
import org.slotlease.study.tables.MetricTable;
import org.slotlease.study.tables.TableData;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Numbers;
import org.slotlease.ui.support.Messages;
import org.slotlease.ui.support.PictureCanvas;
import org.slotlease.ui.support.Widgets;

/** The table of metrics, and the chart of the one selected. */
final class MetricsPage implements Page {
    private static final int NARROWEST_CHART = 180;

    private final Composite column;
    private final Label differences;
    private final Label legend;
    private final SashForm sash;
    private final Combo group;
    private final Combo axis;
    private final Consumer<String> status;
    private final GridTable table;
    private final PictureCanvas chart;
    private Optional<MetricTable> shown = Optional.empty();
    private String metric = "";

    /** Its own choice goes into the view's bar. */
    MetricsPage(Composite parent, Composite bar, Combo group, Consumer<String> status) {
        this.group = group;
        this.status = status;
        axis = Widgets.choice(bar, "Against", this::showChart);
        column = Widgets.column(parent);
        differences = Widgets.statusLine(column);
        sash = Widgets.filling(new SashForm(column, SWT.HORIZONTAL));
        legend = Widgets.statusLine(column);
        table = new GridTable(sash);
        chart = new PictureCanvas(sash);
        chart.showNotice(
                "No results yet. Press the green Run button while a scenario is open, or open a result folder.");
        table.table()
                .addListener(
                        SWT.Selection,
                        event -> table.selected().ifPresent(row -> {
                            metric = shown.orElseThrow().metrics().get(row);
                            showChart();
                        }));
        showDifferences("");
        showNote(legend, "");
        leave();
    }

    @Override
    public Control control() {
        return column;
    }

    @Override
    public Set<Chooser> choosers() {
        return Set.of(Chooser.COMPARED, Chooser.POINT, Chooser.GROUP);
    }

    @Override
    public void leave() {
        Widgets.setShown(axis.getParent(), false);
    }

    @Override
    public void show(ResultsSelection subject) {
        FinishedRun run = subject.run();
        Widgets.offer(axis, run.study().axes().stream().map(Axis::column).toList());
        MetricTable metrics = new MetricTable(run, subject.compared(), subject.point(), group.getText());
        shown = Optional.of(metrics);
        table.show(metrics.grid());
        int row = Math.max(0, metrics.metrics().indexOf(metric));
        metric = metrics.metrics().get(row);
        table.select(row);
        showChart();
        showDifferences(metrics.differences());
        makeRoom();
        showNote(legend, String.join("\n", metrics.legend()));
        status.accept("Means of " + Numbers.counted(run.replications(subject.point()), "replication")
                + ", with 95 % intervals. "
                + run.results().imprecise().stream().findFirst().orElse("Select a metric to chart it."));
    }

    /** The chart gives way until the table's last column is in sight, but does not vanish. */
    private void makeRoom() {
        int whole = sash.getSize().x;
        int needed = Math.min(table.neededWidth(), whole - NARROWEST_CHART);
        int[] weights = sash.getWeights();
        if (needed > whole * weights[0] / (weights[0] + weights[1])) {
            sash.setWeights(needed, whole - needed);
        }
    }

    private void showDifferences(String text) {
        if (differences.getVisible() == text.isEmpty()) {
            sash.setWeights(text.isEmpty() ? 1 : 3, 1);
        }
        showNote(differences, text);
    }

    /** An empty note takes no room. */
    private static void showNote(Label note, String text) {
        ((GridData) note.getLayoutData()).exclude = text.isEmpty();
        note.setVisible(!text.isEmpty());
        Widgets.setText(note, text);
    }

    String metric() {
        return metric;
    }

    Optional<ChartPicture> picture() {
        return chart.picture().map(ChartPicture.class::cast);
    }

    private void showChart() {
        try {
            shown.ifPresent(metrics -> chart.show(metrics.chart(metric, axis.getText())));
        } catch (InputException unknownMetric) {
            chart.showNotice(Messages.describe(unknownMetric));
        }
    }

    @Override
    public Supplier<TableData> table() {
        Optional<MetricTable> metrics = shown;
        return () -> metrics.map(MetricTable::tidy).orElse(TableData.EMPTY);
    }
}
