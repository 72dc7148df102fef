package org.slotlease.ui.launch;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.slotlease.study.run.PolicyReloading;
import org.slotlease.study.run.StudyProgress;
import org.slotlease.ui.results.ResultsView;
import org.slotlease.ui.support.Editors;
import org.slotlease.ui.support.Messages;

/** Long work on a scenario, whose progress and Cancel button are in the Results view. */
abstract class StudyJob extends Job {
    private static final int TICKS = 1000;

    StudyJob(String name) {
        super(name);
    }

    abstract void work(IProgressMonitor monitor) throws IOException, CoreException;

    @Override
    public final boolean belongsTo(Object family) {
        return family == SimulationJob.class;
    }

    @Override
    protected final IStatus run(IProgressMonitor monitor) {
        Messages.onUiThread(() -> {
            ResultsView view = ResultsView.reveal();
            // Revealing alone leaves an active Timeline in front.
            Editors.page().bringToTop(view);
            view.showProgress(this, getName(), 0);
        });
        String ending = "";
        PolicyReloading.beginRun();
        try {
            work(monitor);
            return Status.OK_STATUS;
        } catch (CancellationException | OperationCanceledException cancelled) {
            ending = "The run was cancelled. Earlier results are as they were.";
            return Status.CANCEL_STATUS;
        } catch (IOException | CoreException | RuntimeException | OutOfMemoryError failure) {
            ending = Messages.describe(failure);
            Messages.show("The scenario cannot run", ending);
            return Status.CANCEL_STATUS;
        } finally {
            PolicyReloading.endRun();
            String message = ending;
            Messages.onUiThread(() -> ResultsView.find().ifPresent(view -> view.endProgress(this, message)));
        }
    }

    final StudyProgress progress(String label, IProgressMonitor monitor) {
        SubMonitor own = SubMonitor.convert(monitor, TICKS);
        TimeLeft left = new TimeLeft(System::nanoTime);
        return new StudyProgress() {
            private int reported = -1;

            @Override
            public void update(double share) {
                int ticks = (int) (share * TICKS);
                own.worked(Math.max(0, ticks - Math.max(0, reported)));
                reported = Math.max(reported, ticks);
                String text = label + left.at(share).map(time -> ", " + time).orElse("");
                Messages.onUiThread(
                        () -> ResultsView.find().ifPresent(view -> view.showProgress(StudyJob.this, text, share)));
            }

            @Override
            public boolean isCancelled() {
                return monitor.isCanceled();
            }
        };
    }
}
