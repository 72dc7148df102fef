package org.slotlease.study.run;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleConsumer;
import org.slotlease.engine.scenario.ScenarioException;
import org.slotlease.study.metrics.Replication;
import org.slotlease.study.plan.Point;
import org.slotlease.study.plan.Study;
import org.slotlease.study.text.InputException;

/**
 * Runs a study's replications on several threads and hands them out in order, so that no sum depends on which finished
 * first. Only a few are under way or waiting at a time.
 */
final class Replications implements AutoCloseable {
    private static final int POLL_MILLISECONDS = 50;
    private static final int STOP_SECONDS = 2;

    private record Task(int point, Future<Replication> result) {}

    private final Study study;
    private final Replicator.RunSource source;
    private final Shard shard;
    private final StudyProgress progress;
    private final double total;
    private final int window;
    private final ExecutorService pool;
    private final Deque<Task> underWay = new ArrayDeque<>();
    private final DoubleAdder done = new DoubleAdder();
    private int nextPoint;
    private int nextReplication;
    private long passed;
    private Replicator replicator;

    Replications(Study study, Replicator.RunSource source, Shard shard, int threads, StudyProgress progress) {
        this.study = study;
        this.source = source;
        this.shard = shard;
        this.progress = progress;
        total = (double) study.points().stream()
                        .mapToLong(Point::mostReplications)
                        .sum()
                / shard.count();
        window = 2 * threads;
        pool = Executors.newFixedThreadPool(
                threads,
                new ThreadFactoryBuilder()
                        .setDaemon(true)
                        .setNameFormat("slotlease-%d")
                        .build());
    }

    /** The point's next replication, if it has more. Asking for a later point abandons the earlier ones. */
    Optional<Replication> next(int point) throws IOException {
        while (!underWay.isEmpty() && underWay.peek().point() < point) {
            underWay.remove().result().cancel(true);
        }
        if (nextPoint < point) {
            done.add(study.points().get(nextPoint).mostReplications() - nextReplication);
            nextPoint = point;
            nextReplication = 0;
        }
        while (underWay.size() < window && nextPoint < study.points().size()) {
            startNext();
        }
        return underWay.isEmpty() || underWay.peek().point() > point
                ? Optional.empty()
                : Optional.of(await(underWay.remove().result()));
    }

    private Replication await(Future<Replication> future) throws IOException {
        while (!progress.isCancelled()) {
            progress.update(Math.min(1, done.sum() / total));
            try {
                return future.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                continue;
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                break;
            } catch (ExecutionException failure) {
                throw rethrown(failure.getCause());
            }
        }
        throw new CancellationException();
    }

    private RuntimeException rethrown(Throwable cause) throws IOException {
        if (cause instanceof ScenarioException) {
            return new InputException("scenario " + study.name(), cause.getMessage());
        }
        Throwables.throwIfInstanceOf(cause, IOException.class);
        Throwables.throwIfUnchecked(cause);
        return new IllegalStateException(cause);
    }

    private void startNext() {
        if (nextReplication == 0) {
            replicator = Replicator.of(study.points().get(nextPoint));
        }
        Replicator current = replicator;
        int replication = nextReplication++;
        if (shard.has(passed++)) {
            underWay.add(new Task(nextPoint, pool.submit(() -> replicate(current, replication))));
        }
        if (nextReplication == study.points().get(nextPoint).mostReplications()) {
            nextPoint++;
            nextReplication = 0;
        }
    }

    private Replication replicate(Replicator point, int replication) throws IOException {
        double[] reported = {0};
        DoubleConsumer report = share -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            done.add(share - reported[0]);
            reported[0] = share;
        };
        Replication result = point.replicate(replication, source, report);
        report.accept(1);
        return result;
    }

    /** Waits a moment, so that nothing is still being stored when the caller tidies up. */
    @Override
    public void close() {
        pool.shutdownNow();
        Uninterruptibles.awaitTerminationUninterruptibly(pool, STOP_SECONDS, TimeUnit.SECONDS);
    }
}
