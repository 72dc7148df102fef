package org.slotlease.study.run;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.simulation.Outcome;
import org.slotlease.engine.simulation.Simulation;

/** Simulates only what the store lacks, and stores it at once. */
final class StoringSource implements Replicator.Source {
    private final RunStore store;
    private final AtomicLong reused = new AtomicLong();

    StoringSource(RunStore store) {
        this.store = store;
    }

    @Override
    public Outcome outcome(String key, Network network, Lending lending, DoubleConsumer progress) throws IOException {
        int replication = network.streams().replication();
        Optional<Outcome> stored = store.load(key, replication);
        if (stored.isPresent()) {
            // A twin that an earlier sweep point left is not worth a mention.
            reused.addAndGet(lending.equals(network.scenario().lending()) ? 1 : 0);
            return stored.get();
        }
        Outcome outcome = Simulation.run(network, lending, progress);
        store.save(key, replication, outcome);
        return outcome;
    }

    long reused() {
        return reused.get();
    }
}
