package org.slotlease.study.run;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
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
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Scenario;
import org.slotlease.engine.simulation.Outcome;
import org.slotlease.engine.simulation.Simulation;
import org.slotlease.study.metrics.Replication;
import org.slotlease.study.plan.Instantiation;
import org.slotlease.study.plan.Study;

/**
 * Runs a study's replications on several threads and hands them out in order, so that no sum depends on which finished
 * first. Only a few are under way or waiting at a time.
 */
final class Replications implements AutoCloseable {
    private static final int POLL_MILLISECONDS = 50;

    private final Study study;
    private final long total;
    private final Progress progress;
    private final int window;
    private final ExecutorService pool;
    private final Deque<Future<Replication>> underWay = new ArrayDeque<>();
    private final DoubleAdder done = new DoubleAdder();
    private int nextPoint;
    private int nextReplication;
    private Scenario scenario;

    Replications(Study study, int threads, Progress progress) {
        this.study = study;
        this.progress = progress;
        total = study.replications();
        window = 2 * threads;
        pool = Executors.newFixedThreadPool(
                threads,
                new ThreadFactoryBuilder()
                        .setDaemon(true)
                        .setNameFormat("slotlease-%d")
                        .build());
    }

    Replication next() {
        while (underWay.size() < window && nextPoint < study.points().size()) {
            startNext();
        }
        Future<Replication> oldest = underWay.remove();
        Optional<Replication> result = Optional.empty();
        while (result.isEmpty()) {
            if (progress.isCancelled()) {
                throw new CancellationException();
            }
            result = await(oldest);
            progress.update(Math.min(1, done.sum() / total));
        }
        return result.get();
    }

    private static Optional<Replication> await(Future<Replication> future) {
        try {
            return Optional.of(future.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException notYet) {
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            Throwables.throwIfUnchecked(failure.getCause());
            throw new IllegalStateException(failure.getCause());
        }
    }

    private void startNext() {
        if (nextReplication == 0) {
            scenario = Instantiation.of(study.points().get(nextPoint));
        }
        Scenario current = scenario;
        int replication = nextReplication++;
        underWay.add(pool.submit(() -> replicate(current, replication)));
        if (nextReplication == study.points().get(nextPoint).replications()) {
            nextPoint++;
            nextReplication = 0;
        }
    }

    private Replication replicate(Scenario current, int replication) {
        Network network = new Network(current, replication);
        if (current.lending().isPlain()) {
            return new Replication(network, simulate(network, Lending.NONE, 1), Optional.empty());
        }
        return new Replication(
                network, simulate(network, Lending.NONE, 0.5), Optional.of(simulate(network, current.lending(), 0.5)));
    }

    private Outcome simulate(Network network, Lending lending, double weight) {
        double[] reported = {0};
        Outcome outcome = Simulation.run(network, lending, share -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            done.add((share - reported[0]) * weight);
            reported[0] = share;
        });
        done.add((1 - reported[0]) * weight);
        return outcome;
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
