package org.slotlease.study.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.simulation.DropCause;
import org.slotlease.engine.simulation.NodeOutcome;
import org.slotlease.engine.simulation.Outcome;
import org.slotlease.study.metrics.Replication;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.PointTable.Column;
import org.slotlease.study.text.CsvCells;

/** Writes runs.csv and nodes.csv as replications finish. */
public final class RunTables implements Closeable {
    private record RunRow(String variant, Network network, Outcome outcome) {}

    private record NodeRow(RunRow run, int id, NodeOutcome outcome) {
        Network network() {
            return run.network();
        }
    }

    private static final List<Column<RunRow>> RUN_COLUMNS = List.of(
            new Column<>("replication", run -> run.network().streams().replication()),
            new Column<>("variant", RunRow::variant),
            new Column<>("nodes", run -> run.network().size()),
            new Column<>("links", run -> run.network().graph().linkCount()),
            new Column<>("colours", run -> run.network().colourCount()),
            new Column<>("max_degree", run -> run.network().graph().maxDegree()),
            new Column<>("collisions", run -> run.outcome().collisions()),
            new Column<>("leases", run -> run.outcome().total(NodeOutcome::leases)),
            new Column<>("control_messages", run -> run.outcome().total(NodeOutcome::controlMessages)),
            // The letter keeps spreadsheets from reading the digits as a number.
            new Column<>(
                    "fingerprint",
                    run -> "h" + HexFormat.of().toHexDigits(run.outcome().fingerprint())),
            new Column<>("control_bytes", run -> run.outcome().total(NodeOutcome::controlBytes)),
            new Column<>("frame_slots", run -> run.network().frame().slots()),
            new Column<>("frame_length", run -> run.network().frame().seconds()),
            new Column<>("without_route", run -> run.network().routes().cutOff().count()));

    private static final List<Column<NodeRow>> NODE_COLUMNS = List.of(
            new Column<>("replication", node -> node.network().streams().replication()),
            new Column<>("variant", node -> node.run().variant()),
            new Column<>("node", node -> CsvCells.asText(node.network().name(node.id()))),
            new Column<>("class", node -> node.network().trafficClass(node.id()).name()),
            new Column<>("colour", node -> node.network().colour(node.id())),
            new Column<>("rate", node -> node.network().rate(node.id())),
            new Column<>("generated", node -> node.outcome().generated()),
            new Column<>("sent", node -> node.outcome().sent()),
            new Column<>("dropped", node -> node.outcome().dropped()),
            new Column<>("queued", node -> node.outcome().queued()),
            new Column<>(
                    "mean_wait",
                    node -> node.outcome().totalWait() / node.outcome().sent()),
            new Column<>("sleep", node -> node.outcome().sleep()),
            new Column<>("borrowed_slots", node -> node.outcome().borrowedSlots()),
            new Column<>("energy", node -> node.outcome().energy()),
            new Column<>("delivered", node -> node.outcome().delivered()),
            new Column<>(
                    "mean_latency",
                    node -> node.outcome().totalLatency() / node.outcome().delivered()),
            new Column<>(
                    "hops",
                    node -> node.network().routes().hops(node.id()) < 0
                            ? ""
                            : node.network().routes().hops(node.id())),
            new Column<>("accepted", node -> node.outcome().accepted()),
            new Column<>("turned_away", node -> node.outcome().turnedAway()),
            new Column<>("capacity", node -> node.network().buffer(node.id())),
            new Column<>("degree", node -> node.network().graph().neighbours(node.id()).length),
            new Column<>("leases", node -> node.outcome().leases()),
            new Column<>("transmit_slots", node -> node.outcome().transmitSlots()),
            new Column<>("receive_slots", node -> node.outcome().receiveSlots()),
            new Column<>("control_messages", node -> node.outcome().controlMessages()),
            new Column<>("control_bytes", node -> node.outcome().controlBytes()));

    private static final List<Column<NodeRow>> DROP_COLUMNS = Arrays.stream(DropCause.values())
            .map(cause -> new Column<NodeRow>(
                    "dropped_" + cause.name().toLowerCase(Locale.ROOT),
                    node -> node.outcome().dropped(cause)))
            .toList();

    private static final List<Column<NodeRow>> RADIO_COLUMNS = List.of(
            new Column<>(
                    "heard",
                    node -> node.network().routes().exist()
                            ? ""
                            : node.outcome().heard()),
            new Column<>(
                    "audible",
                    node -> node.network().routes().exist()
                            ? ""
                            : node.outcome().audible()),
            new Column<>("duty_cycle", node -> node.outcome().dutyCycle()),
            new Column<>(
                    "tries",
                    node -> node.network().routes().exist() ? node.outcome().tries() : ""),
            new Column<>(
                    "duplicates",
                    node -> node.network().routes().exist() ? node.outcome().duplicates() : ""));

    private final PointTable<RunRow> runs;
    private final PointTable<NodeRow> nodes;
    private final Study study;

    public RunTables(Path folder, Study study) throws IOException {
        this.study = study;
        runs = new PointTable<>(folder.resolve(ResultFiles.RUNS), study, RUN_COLUMNS);
        nodes = new PointTable<>(
                folder.resolve(ResultFiles.NODES),
                study,
                Stream.of(NODE_COLUMNS, DROP_COLUMNS, RADIO_COLUMNS)
                        .flatMap(List::stream)
                        .toList());
    }

    public void add(int point, Replication replication) throws IOException {
        if (replication.leasing().isPresent()) {
            add(point, new RunRow(study.points().get(point).variant(), replication.network(), replication.main()));
        }
        add(point, new RunRow("plain", replication.network().twin(), replication.plain()));
    }

    private void add(int point, RunRow run) throws IOException {
        runs.add(point, run);
        for (int id = 0; id < run.network().size(); id++) {
            nodes.add(point, new NodeRow(run, id, run.outcome().nodes().get(id)));
        }
    }

    @Override
    public void close() throws IOException {
        try (runs) {
            nodes.close();
        }
    }
}
