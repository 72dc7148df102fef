package org.slotlease.study.run;

/** The caller's side of a running study. Its methods are called on the caller's own thread. */
public interface StudyProgress {
    /** Hears the share of the work that is done, several times a second. */
    void update(double share);

    /** Once true, the study stops promptly with a {@link java.util.concurrent.CancellationException}. */
    boolean isCancelled();

    /** Hears at the end how many replications were found stored and not run again. */
    default void reused(long replications) {}

    /** Hears what the user should know, though nothing is wrong. */
    default void note(String text) {}
}
