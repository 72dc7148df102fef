package org.slotlease.ui.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.slotlease.dsl.ide.editing.OpenFiles;
import org.slotlease.dsl.ide.editing.Scenarios;
import org.slotlease.study.plan.Study;
import org.slotlease.study.run.PolicyReloading;
import org.slotlease.study.run.StudyProgress;
import org.slotlease.ui.results.ResultsView;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Messages;
import org.slotlease.ui.support.Places;

/** A command on one scenario of the open or the selected file. It asks which, if there are several. */
abstract class ScenarioHandler extends AbstractHandler {
    private final String title;
    private final String doing;

    /** {@code doing} begins the progress text, as "Tuning" does. */
    ScenarioHandler(String title, String doing) {
        this.title = title;
        this.doing = doing;
    }

    /** Runs in the background, and gives what to tell the user. */
    abstract String work(Study study, Path file, StudyProgress progress) throws IOException;

    static Path resultsBeside(Path file) {
        return file.resolveSibling("results");
    }

    @Override
    public final Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveShell(event);
        Optional<Path> selected = HandlerUtil.getActivePart(event) instanceof IEditorPart
                ? Optional.empty()
                : Places.pathOfElement(
                        HandlerUtil.getCurrentStructuredSelection(event).getFirstElement());
        selected.filter(ScenarioHandler::isRunnable)
                .or(() -> Places.pathOfElement(HandlerUtil.getActiveEditorInput(event)))
                .filter(ScenarioHandler::isRunnable)
                .ifPresentOrElse(
                        file -> Background.command(
                                title,
                                monitor -> {
                                    PolicyReloading.refresh();
                                    return Scenarios.runnableIn(file, Places.openFiles());
                                },
                                studies -> choose(shell, studies).ifPresent(study -> start(study, file))),
                        () -> Messages.inform(title, "Open or select a .tdma file first."));
        return null;
    }

    private static boolean isRunnable(Path file) {
        return OpenFiles.isScenario(file.toString()) || file.toString().endsWith(".sim.json");
    }

    private Optional<Study> choose(Shell shell, List<Study> studies) {
        if (studies.size() == 1) {
            return Optional.of(studies.get(0));
        }
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                shell, LabelProvider.createTextProvider(study -> ((Study) study).name()));
        dialog.setTitle(title);
        dialog.setMessage("Choose a scenario:");
        dialog.setElements(studies.toArray());
        return dialog.open() == Window.OK ? Optional.of((Study) dialog.getFirstResult()) : Optional.empty();
    }

    private void start(Study study, Path file) {
        new StudyJob(doing + " " + study.name()) {
            @Override
            void work(IProgressMonitor monitor) throws IOException, CoreException {
                String outcome = ScenarioHandler.this.work(study, file, progress(getName(), monitor));
                Places.refresh(file.getParent());
                Messages.onUiThread(() -> ResultsView.find()
                        .ifPresent(view -> view.endProgress(
                                this, outcome.lines().findFirst().orElse(""))));
                Messages.inform(title, outcome);
            }
        }.schedule();
    }
}
