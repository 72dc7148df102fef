package org.slotlease.benchmarks;

import java.nio.file.Path;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.simulation.Outcome;
import org.slotlease.engine.simulation.Simulation;
import org.slotlease.study.plan.Instantiation;

/** The scenarios of workloads.tdma. */
final class Workloads {
    static final Path CHECKOUT = Path.of(System.getProperty("checkout"));
    static final Path FILE = CHECKOUT.resolve("releng/benchmarks/workloads.tdma");

    private Workloads() {}

    static Setup setup(String name) {
        Path file = name.equals(EngineBenchmark.ORCHESTRA) ? FILE.resolveSibling("orchestra.tdma") : FILE;
        return SourceFile.read(file).studies().stream()
                .filter(study -> study.name().equals(name))
                .map(study -> Instantiation.of(study.points().get(0)))
                .findFirst()
                .orElseThrow();
    }

    static Outcome run(Network network) {
        return Simulation.run(network, network.setup().lending(), share -> {});
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }
}
