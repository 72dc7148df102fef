package org.slotlease.ui.launch;

import java.io.IOException;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.slotlease.study.plan.Study;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.study.tables.FinishedRun;
import org.slotlease.study.text.Numbers;
import org.slotlease.ui.results.RecentRuns;
import org.slotlease.ui.results.ResultsView;
import org.slotlease.ui.support.Messages;
import org.slotlease.ui.support.Places;

/** Runs a request's scenarios one after the other, and hands each one's results to the Results view. */
public final class SimulationJob extends StudyJob {
    private final LaunchRequest request;

    SimulationJob(LaunchRequest request) {
        super("Simulating " + request.file().replaceFirst(".*[/\\\\]", ""));
        this.request = request;
    }

    @Override
    void work(IProgressMonitor monitor) throws IOException, CoreException {
        List<SimJson> documents = request.documents();
        SubMonitor whole = SubMonitor.convert(monitor, documents.size());
        for (SimJson document : documents) {
            Study study = document.study();
            whole.subTask(study.name());
            String label = "Simulating " + study.name() + ": " + Numbers.counted(study.replications(), "run");
            FinishedRun run = request.run(document, progress(label, whole.split(1)));
            RecentRuns.remember(run);
            Messages.onUiThread(() -> ResultsView.reveal().add(run));
            VerdictMarkers.show(run);
            Places.refresh(run.folder());
        }
    }
}
