package org.slotlease.study.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Radio;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Schedule;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.TrafficClass;

class StoringSourceTest {
    @Test
    void twoThreadsThatNeedOneRunAtOnceSimulateItOnce(@TempDir Path folder)
            throws InterruptedException, ExecutionException {
        Network network = new Network(
                new Setup(
                        List.of(new TrafficClass("Busy", Range.of(100), Range.of(5), false, false)),
                        new Topology.Tree(2, List.of(new Topology.Group(0, 20))),
                        new Schedule(Schedule.Stated.SLOT, 0.001, 1, Schedule.UNLIMITED),
                        Lending.NONE,
                        LinkLoss.NONE,
                        new Radio(1, 1, 1, 1, 0),
                        1000,
                        1),
                0);
        StoringSource source = new StoringSource(new RunStore(folder.resolve("results")));
        CyclicBarrier together = new CyclicBarrier(2);
        // Only a thread that simulates reports progress.
        Set<Thread> simulating = ConcurrentHashMap.newKeySet();
        Callable<Long> twin = () -> {
            together.await();
            return source.outcome("twin", network, Lending.NONE, share -> simulating.add(Thread.currentThread()))
                    .fingerprint();
        };

        ExecutorService threads = Executors.newFixedThreadPool(2);
        List<Future<Long>> runs = threads.invokeAll(List.of(twin, twin));
        threads.shutdown();

        assertThat(runs.get(0).get()).isEqualTo(runs.get(1).get());
        assertThat(simulating).hasSize(1);
    }
}
