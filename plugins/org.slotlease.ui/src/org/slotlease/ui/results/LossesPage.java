package org.slotlease.ui.results;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.slotlease.study.diagnosis.Diagnosis;
import org.slotlease.study.pictures.Shading;
import org.slotlease.study.results.Results;
import org.slotlease.study.tables.LossTable;
import org.slotlease.study.tables.TableData;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.SpotChooser;
import org.slotlease.ui.support.Widgets;
import org.slotlease.ui.views.TopologyView;

/** Where one replication lost its packets, the worst place first. */
final class LossesPage implements Page {
    private static final int MOST_PLACES = 1000;

    private final Composite column;
    private final Label summary;
    private final GridTable table;
    private final SpotChooser spot;
    private final Consumer<String> status;
    private final Background replayer;
    private Optional<Diagnosis> shown = Optional.empty();

    LossesPage(Composite parent, SpotChooser spot, Consumer<String> status) {
        this.spot = spot;
        this.status = status;
        column = Widgets.column(parent);
        summary = Widgets.statusLine(column);
        table = new GridTable(column);
        replayer = new Background("Finding the losses", column, message -> Widgets.setText(summary, message));
        table.table().addListener(SWT.Selection, event -> choose());
        table.table().addListener(SWT.DefaultSelection, event -> {
            choose();
            spot.share();
            shown.ifPresent(found -> TopologyView.reveal().show(found.study(), Shading.PLACE_OF_LOSS));
        });
    }

    private Optional<String> nodeOf(int row) {
        return shown.map(
                found -> found.network().name(found.losses().get(row).place().node()));
    }

    private void choose() {
        table.selected().ifPresent(row -> spot.chooseNode(nodeOf(row)));
    }

    @Override
    public Control control() {
        return column;
    }

    @Override
    public Set<Chooser> choosers() {
        return Set.of(Chooser.POINT, Chooser.REPLICATION);
    }

    @Override
    public void show(ResultsSelection subject) {
        table.empty();
        status.accept("Double-click a place to see it on the map.");
        Widgets.setText(summary, "Replaying replication " + subject.replication() + "...");
        Results results = subject.run().results();
        boolean others = results.estimate(subject.point(), "network.loss").mean() > 0;
        replayer.start(
                0,
                monitor -> Diagnosis.of(
                        results.study(),
                        subject.point(),
                        subject.replication(),
                        share -> Background.stopIfCancelled(monitor)),
                found -> {
                    shown = Optional.of(found);
                    table.show(LossTable.of(found, MOST_PLACES));
                    markNode();
                    Widgets.setText(
                            summary, found.summary() + (others && found.losses().isEmpty() ? " Others did." : ""));
                });
    }

    @Override
    public void leave() {
        replayer.cancel();
    }

    @Override
    public void markNode() {
        table.selectFirst(row -> nodeOf(row).equals(spot.node()));
    }

    @Override
    public Supplier<TableData> table() {
        return table.snapshot();
    }
}
