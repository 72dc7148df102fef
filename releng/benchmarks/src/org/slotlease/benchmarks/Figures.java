package org.slotlease.benchmarks;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.simulation.NodeOutcome;
import org.slotlease.engine.simulation.Observer;
import org.slotlease.engine.simulation.Simulation;

/** Measures and prints the figures of docs/performance.md. */
public final class Figures {
    private static final int ENGINE_ROUNDS = 3;
    private static final int SCALE_ROUNDS = 4;

    private Figures() {}

    public static void main(String[] parts) throws IOException, RunnerException {
        Predicate<String> wanted = part -> parts.length == 0 || List.of(parts).contains(part);
        if (wanted.test("engine") || wanted.test("ns3")) {
            double plainSeconds = engine() / 1000 / Workloads.setup("Plain").duration();
            if (wanted.test("ns3")) {
                double ns3 = Processes.ns3();
                print(
                        "ns-3: %.3f s for each simulated second, %.0f times as long as plain TDMA here",
                        ns3, ns3 / plainSeconds);
            }
        }
        if (wanted.test("scale")) {
            scale();
        }
        if (wanted.test("million")) {
            print(
                    "1,000,000 nodes in 8 GB, whole process: %.0f s",
                    Processes.run("Million", 1, Map.of("JAVA_TOOL_OPTIONS", "-Xmx8g")));
        }
        if (wanted.test("month")) {
            month();
        }
        if (wanted.test("memory")) {
            print(
                    "live heap: %d MiB; ten times the duration: %d MiB; ten times the replications: %d MiB",
                    Processes.liveHeap("Short"), Processes.liveHeap("Longer"), Processes.liveHeap("More"));
        }
        if (wanted.test("threads")) {
            double one = Processes.run("Threads", 1, Map.of());
            double two = Processes.run("Threads", 2, Map.of());
            print("one thread %.1f s, two %.1f s: %.2f times", one, two, one / two);
        }
        if (wanted.test("check")) {
            print("check: %.2f s", Processes.check());
        }
    }

    /** Gives plain TDMA's milliseconds. */
    private static double engine() throws RunnerException {
        Map<String, DoubleSummaryStatistics> times = engineRounds();
        double floor = times.get(EngineBenchmark.FLOOR).getMin();
        times.forEach((name, time) -> {
            String scale = name.equals(EngineBenchmark.ORCHESTRA)
                    ? "for an hour"
                    : String.format(Locale.ROOT, "%4.1f times the floor", time.getMin() / floor);
            print("%-10s %6.1f ms, %s; slowest round %6.1f ms", name, time.getMin(), scale, time.getMax());
        });
        return times.get("Plain").getMin();
    }

    /** A shared host is slow for a minute at a time, so each workload is timed in rounds that lie minutes apart. */
    private static Map<String, DoubleSummaryStatistics> engineRounds() throws RunnerException {
        Options options = new OptionsBuilder()
                .include(EngineBenchmark.class.getName())
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build();
        Map<String, DoubleSummaryStatistics> times = new LinkedHashMap<>();
        for (int round = 0; round < ENGINE_ROUNDS; round++) {
            for (RunResult result : new Runner(options).run()) {
                times.computeIfAbsent(result.getParams().getParam("workload"), name -> new DoubleSummaryStatistics())
                        .accept(result.getPrimaryResult().getScore());
            }
        }
        return times;
    }

    /**
     * Both fields get the same number of packets in a round, and the best round of each counts. This process has a
     * heap of 2 GB, so finishing shows that it is enough.
     */
    private static void scale() {
        Network small = new Network(Workloads.setup("Paper"), 0);
        Setup setup = Workloads.setup("Large");
        long start = System.nanoTime();
        Network large = new Network(setup, 0);
        double drawing = (System.nanoTime() - start) / 1e9;
        double building = Double.MAX_VALUE;
        double largeSeconds = Double.MAX_VALUE;
        double smallSeconds = Double.MAX_VALUE;
        long[] packets = new long[2];
        for (int round = 0; round < SCALE_ROUNDS; round++) {
            building = Math.min(
                    building,
                    Workloads.seconds(() -> Simulation.watch(large, setup.lending(), 1, Observer.NONE, share -> {})));
            largeSeconds = Math.min(largeSeconds, Workloads.seconds(() -> packets[0] = packetsOf(large)));
            smallSeconds = Math.min(smallSeconds, Workloads.seconds(() -> {
                packets[1] = 0;
                while (packets[1] < packets[0]) {
                    packets[1] += packetsOf(small);
                }
            }));
        }
        double largeCost = (largeSeconds - building) * 1e9 / packets[0];
        double smallCost = smallSeconds * 1e9 / packets[1];
        print(
                "100,000 nodes in 2 GB: set-up %.1f s; %.0f ns a packet against %.0f ns at 100: %.1f times",
                drawing + building, largeCost, smallCost, largeCost / smallCost);
    }

    private static void month() {
        for (String name : List.of("Month", "MonthFiner")) {
            Network network = new Network(Workloads.setup(name), 0);
            print("a month of quiet nodes in %,d slots: %.0f ns a packet", network.horizon(), nanosPerPacket(network));
        }
    }

    private static double nanosPerPacket(Network network) {
        long start = System.nanoTime();
        long packets = packetsOf(network);
        return (double) (System.nanoTime() - start) / packets;
    }

    private static long packetsOf(Network network) {
        return Workloads.run(network).total(NodeOutcome::generated);
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
