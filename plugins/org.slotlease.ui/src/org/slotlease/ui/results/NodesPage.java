package org.slotlease.ui.results;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.slotlease.study.plan.Study;
import org.slotlease.study.tables.NodeTable;
import org.slotlease.study.tables.TableData;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.SpotChooser;
import org.slotlease.ui.views.TimelineView;

/** The nodes of one replication. */
final class NodesPage implements Page {
    private final GridTable table;
    private final SpotChooser spot;
    private final Consumer<String> status;
    private final Background reader;
    private Optional<Study> study = Optional.empty();

    NodesPage(Composite parent, SpotChooser spot, Consumer<String> status) {
        this.spot = spot;
        this.status = status;
        table = new GridTable(parent, NodeTable::meaning);
        reader = new Background("Reading the nodes", table.table(), status);
        table.table().addListener(SWT.Selection, event -> choose());
        table.table().addListener(SWT.DefaultSelection, event -> {
            choose();
            spot.share();
            study.ifPresent(TimelineView.reveal()::replay);
        });
    }

    private String nameOf(int row) {
        return table.given().rows().get(row).get(0).text();
    }

    private void choose() {
        table.selected().ifPresent(row -> spot.chooseNode(Optional.of(nameOf(row))));
    }

    @Override
    public Control control() {
        return table.table();
    }

    @Override
    public Set<Chooser> choosers() {
        return Set.of(Chooser.POINT, Chooser.REPLICATION);
    }

    @Override
    public void show(ResultsSelection subject) {
        study = Optional.of(subject.run().study());
        table.empty();
        status.accept("Reading the nodes...");
        reader.start(
                0,
                monitor -> NodeTable.of(
                        subject.run(),
                        subject.point(),
                        subject.replication(),
                        () -> Background.stopIfCancelled(monitor)),
                grid -> {
                    table.show(grid);
                    markNode();
                    status.accept("Click a header to sort. Double-click a node for its timeline.");
                });
    }

    @Override
    public void leave() {
        reader.cancel();
    }

    @Override
    public void markNode() {
        table.selectFirst(row -> spot.node().equals(Optional.of(nameOf(row))));
    }

    @Override
    public Supplier<TableData> table() {
        return table.snapshot();
    }
}
