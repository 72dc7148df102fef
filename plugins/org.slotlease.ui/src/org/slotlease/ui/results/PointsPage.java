package org.slotlease.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.slotlease.study.metrics.Measure;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.tables.MetricTable;
import org.slotlease.study.tables.PointsTable;
import org.slotlease.study.tables.TableData;
import org.slotlease.ui.support.SpotChooser;

/** All sweep points in one table. */
final class PointsPage implements Page {
    private final GridTable table;
    private final Combo group;
    private final Consumer<String> status;

    PointsPage(Composite parent, SpotChooser spot, Combo group, Consumer<String> status) {
        this.group = group;
        this.status = status;
        table = new GridTable(
                parent,
                header -> Metrics.measure(header).map(Measure::description).orElse(""));
        table.table().addListener(SWT.Selection, event -> table.selected().ifPresent(spot::choosePoint));
    }

    @Override
    public Control control() {
        return table.table();
    }

    @Override
    public Set<Chooser> choosers() {
        return Set.of(Chooser.GROUP);
    }

    @Override
    public void show(ResultsSelection subject) {
        List<String> metrics = new MetricTable(subject.run(), Optional.empty(), 0, group.getText()).metrics();
        table.show(PointsTable.of(subject.run().results(), metrics));
        table.select(subject.point());
        status.accept("Click a header to sort, and a row to choose its point. ?, * and ! mark unreliable figures.");
    }

    @Override
    public Supplier<TableData> table() {
        return table.snapshot();
    }
}
