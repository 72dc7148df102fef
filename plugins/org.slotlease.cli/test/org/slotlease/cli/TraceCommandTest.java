package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slotlease.study.results.ResultReader;
import org.slotlease.study.trace.Event;
import org.slotlease.study.trace.Trace;
import org.slotlease.study.trace.TraceReader;

class TraceCommandTest {
    private static final String CHAIN =
            Path.of(System.getProperty("checkout"), "examples", "chain.tdma").toString();

    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int execute(String... arguments) {
        return Main.execute(new PrintWriter(new StringWriter()), new PrintWriter(err), arguments);
    }

    @Test
    void theReplayAgreesWithTheRunsOwnCounts() {
        Path file = folder.resolve("trace.csv");
        execute("run", CHAIN, "--scenario", "Printed", "--seed", "5", "--out", folder.toString());
        assertThat(execute(
                        "trace",
                        CHAIN,
                        "--scenario",
                        "Printed",
                        "--seed",
                        "5",
                        "--replication",
                        "3",
                        "--length",
                        "1h",
                        "--out",
                        file.toString()))
                .isZero();
        Trace trace = TraceReader.read(file);
        List<String> compared = new ArrayList<>();
        ResultReader.forEachRow(folder.resolve("Printed/nodes.csv"), row -> {
            if (row.get("replication").equals("3") && row.get("variant").equals("leasing")) {
                List<Event> own = trace.events().stream()
                        .filter(event -> trace.nodes().get(event.node()).name().equals(row.get("node")))
                        .toList();
                assertThat(own.stream()
                                .filter(event -> event.type() == Event.Type.DROP)
                                .mapToLong(Event::amount)
                                .sum())
                        .hasToString(row.get("dropped"));
                assertThat(own.stream()
                                .filter(event -> event.type() == Event.Type.SEND)
                                .count())
                        .hasToString(row.get("control_messages"));
                compared.add(row.get("node"));
            }
        });
        assertThat(compared).hasSize(5);
        assertThat(trace.events())
                .extracting(Event::type)
                .contains(Event.Type.BORROWED_SLOT, Event.Type.SLEEP, Event.Type.DROP);
    }

    @Test
    void refusesWhatTheRunDoesNotHave() {
        assertThat(execute("trace", CHAIN)).isEqualTo(2);
        assertThat(execute("trace", CHAIN, "--scenario", "Locked", "--replication", "10"))
                .isEqualTo(2);
        assertThat(execute("trace", CHAIN, "--scenario", "Locked", "--from", "2min"))
                .isEqualTo(2);
        assertThat(execute("trace", CHAIN, "--scenario", "Locked", "--length", "3km"))
                .isEqualTo(2);
        assertThat(err.toString())
                .contains(
                        "add --scenario with Locked or Printed",
                        "from 0 to 9",
                        "which lasts 1 min",
                        "'3km' is not a time");
    }
}
