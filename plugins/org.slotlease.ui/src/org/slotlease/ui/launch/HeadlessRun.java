package org.slotlease.ui.launch;

import java.io.IOException;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.slotlease.study.results.Verdict;
import org.slotlease.study.run.StudyProgress;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.study.tables.FinishedRun;
import org.slotlease.study.text.InputException;
import org.slotlease.ui.support.Messages;

/** Runs a file in an Eclipse installation without opening a window: {@code -application org.slotlease.ui.run FILE}. */
public final class HeadlessRun implements IApplication, StudyProgress {
    private volatile boolean stopped;

    /** The exit codes are those of the command line. */
    @Override
    public Object start(IApplicationContext context) {
        // Or the launcher would add a report of its own to any code but 0.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        LaunchRequest request = LaunchRequest.of(arguments.length == 1 ? arguments[0] : "");
        try {
            boolean met = true;
            for (SimJson document : request.documents()) {
                FinishedRun run = request.run(document, this);
                System.out.println("Results: " + run.folder());
                met &= run.results().verdicts().stream().allMatch(Verdict::passed);
            }
            return met ? 0 : 1;
        } catch (InputException | IOException failure) {
            System.err.println(Messages.describe(failure));
            return failure instanceof InputException ? 2 : 3;
        }
    }

    @Override
    public void stop() {
        stopped = true;
    }

    @Override
    public void update(double share) {
        // Nobody is watching.
    }

    @Override
    public boolean isCancelled() {
        return stopped;
    }
}
