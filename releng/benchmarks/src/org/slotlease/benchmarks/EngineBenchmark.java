package org.slotlease.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.traffic.Arrivals;

/** One replication on one core: ten minutes of the paper's scenario, or an hour of Orchestra on a collection field. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@State(Scope.Thread)
public class EngineBenchmark {
    static final String FLOOR = "Floor";
    static final String ORCHESTRA = "Orchestra";

    @Param({FLOOR, "Plain", "PaperLow", "Paper", "PaperHigh", "Bounded", "Fixed", "Adaptive", "Forwarding", ORCHESTRA})
    private String workload;

    private Network network;

    @Setup
    public void draw() {
        network = new Network(Workloads.setup(workload.equals(FLOOR) ? "Plain" : workload), 0);
    }

    @Benchmark
    public long replication() {
        return workload.equals(FLOOR)
                ? drawArrivalsOnly()
                : Workloads.run(network).fingerprint();
    }

    private long drawArrivalsOnly() {
        long packets = 0;
        long horizon = network.horizon();
        for (int node = 0; node < network.size(); node++) {
            for (Arrivals arrivals = Arrivals.of(network, node); arrivals.next() < horizon; ) {
                packets++;
            }
        }
        return packets;
    }
}
