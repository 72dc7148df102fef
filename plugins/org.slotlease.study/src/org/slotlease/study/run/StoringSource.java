package org.slotlease.study.run;

import com.google.common.util.concurrent.Striped;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.function.DoubleConsumer;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.simulation.Outcome;
import org.slotlease.engine.simulation.Simulation;

/** Simulates only what the store lacks, and stores it at once. */
final class StoringSource implements Replicator.RunSource {
    private final RunStore store;
    private final AtomicLong reused = new AtomicLong();

    private final Map<String, BitSet> saved = new HashMap<>();

    /**
     * Sweep points that differ only in lending have one twin. A thread that needs it waits for the one that runs it.
     */
    private final Striped<Lock> underWay = Striped.lazyWeakLock(Integer.MAX_VALUE / 2);

    StoringSource(RunStore store) {
        this.store = store;
    }

    @Override
    public Outcome outcome(String key, Network network, Lending lending, DoubleConsumer progress) throws IOException {
        int replication = network.streams().replication();
        Lock lock = underWay.get(List.of(key, replication));
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        try {
            return loadOrRun(key, network, lending, progress);
        } finally {
            lock.unlock();
        }
    }

    private Outcome loadOrRun(String key, Network network, Lending lending, DoubleConsumer progress)
            throws IOException {
        int replication = network.streams().replication();
        Optional<Outcome> stored = store.load(key, replication);
        if (stored.isPresent()) {
            // What an earlier sweep point of this same study left is not worth a mention.
            boolean earlier = lending.equals(network.setup().lending()) && !wasSaved(key, replication);
            reused.addAndGet(earlier ? 1 : 0);
            return stored.get();
        }
        Outcome outcome = Simulation.run(network, lending, progress);
        markSaved(key, replication);
        store.save(key, replication, outcome);
        return outcome;
    }

    private synchronized void markSaved(String key, int replication) {
        saved.computeIfAbsent(key, absent -> new BitSet()).set(replication);
    }

    private synchronized boolean wasSaved(String key, int replication) {
        return saved.containsKey(key) && saved.get(key).get(replication);
    }

    long reused() {
        return reused.get();
    }
}
