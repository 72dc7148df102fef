package org.slotlease.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.slotlease.dsl.source.Diagnostic;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.simulation.NodeOutcome;
import org.slotlease.engine.simulation.Simulation;

/** What the export to TSCH-Sim prints, as our engine has it: each figure is the mean over some runs. */
record Figures(double delivery, double latency, double dutyCycle, double triesPerPacket) {
    private static final Path FIELDS = Path.of(System.getProperty("checkout"), "examples/collection");

    /** On three fields of 50 nodes, in which ten send so many packets a second. */
    static Figures ofFields(double rate, String blocks) {
        return of("""
        class Sink { gateway }
        class Busy { traffic poisson %s /s  buffer 16  forward 16 }
        class Quiet { traffic poisson 1 /min  buffer 16  forward 16 }
        scenario A {
          topology file "field-a.csv" { range 130 m }
          %s
          run { duration 22 min  warmup 2 min }
        }
        scenario B extends A { topology file "field-b.csv" }
        scenario C extends A { topology file "field-c.csv" }
        """.formatted(rate, blocks));
    }

    /** Over each replication of each scenario. */
    static Figures of(String text) {
        SourceFile source = new SourceFile(FIELDS.resolve("fields.tdma"), text);
        assertThat(source.diagnostics()).filteredOn(Diagnostic::isError).isEmpty();
        List<Figures> runs = source.studies().stream()
                .flatMap(study -> IntStream.range(0, study.points().get(0).replications())
                        .mapToObj(replication -> of(Samples.network(study, 0, replication))))
                .toList();
        return new Figures(
                mean(runs, Figures::delivery),
                mean(runs, Figures::latency),
                mean(runs, Figures::dutyCycle),
                mean(runs, Figures::triesPerPacket));
    }

    private static Figures of(Network network) {
        List<NodeOutcome> nodes =
                Simulation.run(network, Lending.NONE, share -> {}).nodes();
        double generated = mean(nodes, NodeOutcome::generated);
        double delivered = mean(nodes, NodeOutcome::delivered);
        return new Figures(
                delivered / generated,
                mean(nodes, NodeOutcome::totalLatency) / delivered,
                mean(nodes, NodeOutcome::dutyCycle),
                mean(nodes, NodeOutcome::tries) / generated);
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> figure) {
        return items.stream().mapToDouble(figure).average().orElseThrow();
    }
}
