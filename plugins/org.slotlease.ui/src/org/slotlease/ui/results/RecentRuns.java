package org.slotlease.ui.results;

import java.io.IOException;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.slotlease.study.tables.FinishedRun;
import org.slotlease.study.tables.RunHistory;

/** The workspace's history of runs, for any thread. A run must not fail because its history does. */
public final class RecentRuns {
    private RecentRuns() {}

    private static RunHistory history() {
        return new RunHistory(Platform.getStateLocation(FrameworkUtil.getBundle(RecentRuns.class))
                .toPath()
                .resolve("runs"));
    }

    public static synchronized void remember(FinishedRun run) {
        try {
            history().add(run);
        } catch (IOException failure) {
            ILog.of(RecentRuns.class).warn(run.label() + " will not be listed after a restart", failure);
        }
    }

    static synchronized List<FinishedRun> recall() throws IOException {
        return history().runs();
    }

    public static synchronized void forget() throws IOException {
        history().clear();
    }
}
