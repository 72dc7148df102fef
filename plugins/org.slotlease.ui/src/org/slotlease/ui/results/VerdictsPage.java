package org.slotlease.ui.results;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.slotlease.study.plan.Expectation;
import org.slotlease.study.tables.FinishedRun;
import org.slotlease.study.tables.TableData;
import org.slotlease.study.text.InputException;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Editors;
import org.slotlease.ui.support.Places;

/** Each expect line's verdict at each point. */
final class VerdictsPage implements Page {
    private final GridTable table;
    private final Consumer<String> status;
    private final Background finder;
    private Optional<FinishedRun> shown = Optional.empty();

    VerdictsPage(Composite parent, Consumer<String> status) {
        this.status = status;
        table = new GridTable(parent);
        finder = new Background("Finding the line", table.table(), status);
        table.table()
                .addListener(SWT.DefaultSelection, event -> table.selected().ifPresent(this::open));
    }

    private void open(int row) {
        FinishedRun run = shown.orElseThrow();
        Expectation line = run.results().verdicts().get(row).expectation();
        finder.start(
                0,
                monitor -> run.fileOf(line, Places.scenarioPaths())
                        .orElseThrow(() -> new InputException(
                                line.file(), "this file is neither near the results nor in the workspace")),
                file -> Editors.openAtLine(file, line.line()));
    }

    @Override
    public Control control() {
        return table.table();
    }

    @Override
    public Set<Chooser> choosers() {
        return Set.of();
    }

    @Override
    public void show(ResultsSelection subject) {
        shown = Optional.of(subject.run());
        table.show(subject.run().verdicts());
        status.accept("Double-click a verdict to go to its line.");
    }

    @Override
    public Supplier<TableData> table() {
        return table.snapshot();
    }
}
