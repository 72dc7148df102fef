package org.slotlease.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slotlease.study.plan.Study;
import org.slotlease.study.run.StudyProgress;
import org.slotlease.study.text.Numbers;

/** A progress bar on a terminal and an occasional line in a log. Ctrl-C cancels the run and lets it clean up. */
final class TerminalProgress implements StudyProgress, AutoCloseable {
    private static final int BAR_WIDTH = 30;
    private static final long NANOS_PER_SECOND = 1_000_000_000L;
    private static final long BAR_INTERVAL = NANOS_PER_SECOND / 10;
    private static final long LOG_INTERVAL = 30 * NANOS_PER_SECOND;
    private static final int CLEAN_UP_SECONDS = 10;

    private final String name;
    private final PrintWriter err;
    private final long start = System.nanoTime();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread onInterrupt = new Thread(this::cancelAndWait);

    /** Java 17 cannot ask whether stderr alone is a terminal, so the start script tells it. */
    private final boolean terminal =
            Boolean.parseBoolean(System.getProperty("slotlease.terminal", String.valueOf(System.console() != null)));

    private long lastShown = start;
    private int shownWidth;
    private volatile boolean cancelled;

    TerminalProgress(Study study, PrintWriter err) {
        this(study.name(), "Running " + ResultTable.heading(study), err);
    }

    TerminalProgress(String name, String openingLine, PrintWriter err) {
        this.name = name;
        this.err = err;
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        if (!terminal) {
            err.println(openingLine);
        }
    }

    @Override
    public void update(double share) {
        long now = System.nanoTime();
        if (now - lastShown < (terminal ? BAR_INTERVAL : LOG_INTERVAL)) {
            return;
        }
        lastShown = now;
        String left = share < 0.01
                ? ""
                : ", " + Math.round((now - start) * (1 - share) / share / NANOS_PER_SECOND) + " s left";
        String figures = String.format(Locale.ROOT, "%3d %%%s", (int) (100 * share), left);
        if (terminal) {
            int filled = (int) (BAR_WIDTH * share);
            overwrite(name + " [" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] " + figures);
        } else {
            err.println(name + ": " + figures);
        }
    }

    private void overwrite(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, shownWidth - line.length())) + "\r");
        err.flush();
        shownWidth = line.length();
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public void reused(long replications) {
        if (replications > 0) {
            note(Numbers.counted(replications, "run") + " reused from earlier");
        }
    }

    @Override
    public void note(String text) {
        if (terminal) {
            overwrite("");
        }
        err.println(name + ": " + text);
    }

    private void cancelAndWait() {
        cancelled = true;
        try {
            closed.await(CLEAN_UP_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        if (terminal) {
            overwrite("");
        }
        if (cancelled) {
            err.println("slotlease: interrupted; earlier results are untouched, and the same command resumes");
        } else {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        }
        closed.countDown();
    }
}
