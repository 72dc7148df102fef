package org.slotlease.study;

import org.slotlease.study.run.StudyProgress;

/** For a run that nobody follows or cancels. */
public final class Unwatched implements StudyProgress {
    @Override
    public void update(double share) {
        // Nobody is watching.
    }

    @Override
    public boolean isCancelled() {
        return false;
    }
}
