package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Radio;
import org.slotlease.engine.scenario.Relaying;
import org.slotlease.engine.simulation.Observer;
import org.slotlease.engine.simulation.Simulation;
import org.slotlease.study.plan.Instantiation;
import org.slotlease.study.plan.Point;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Section;

/** The collection benchmark, in short. Its own expect lines hold the figures of the full runs. */
class CollectionTest {
    private static final Path FOLDER = Invocation.CHECKOUT.resolve("examples/collection");

    @TempDir
    private Path out;

    @ParameterizedTest
    @CsvSource({"steady.tdma, SteadyC, 3 min  warmup 20 s", "alarms.tdma, AlarmsA, 15 min"})
    void meetsItsExpectations(String name, String scenario, String duration) throws IOException {
        String text = Files.readString(FOLDER.resolve(name))
                .replace("\"field-", "\"" + FOLDER + "/field-")
                .replaceFirst("duration .* replications 3", "duration " + duration + "  replications 1")
                // In so short a run the packets on their way at the end would count against the delivery.
                .replace("delivery >= 99.5 %", "loss <= 0.5 %")
                .replace("delivery >= 99 %", "loss <= 1 %");
        Invocation.of("run", Files.writeString(out.resolve(name), text), "--scenario", scenario, "--out", out)
                .exits(ExitCode.FINE);
    }

    /** At the heaviest load and with lossy links, where nodes have most to say. */
    @ParameterizedTest
    @CsvSource({"steady.tdma, FIXED", "steady.tdma, ETX", "alarms.tdma, FIXED"})
    void whatANodeSaysInASlotFitsOneFrame(String name, Relaying.Routing routing) {
        IntSummaryStatistics frames = new IntSummaryStatistics();
        Observer measure = new Observer() {
            @Override
            public void visited(long now, int node, int packets, double lastArrival, List<Message> outbox) {
                frames.accept(Radio.HEADER_BYTES
                        + packets * Radio.PAYLOAD
                        + outbox.stream().mapToInt(Message::bytes).sum());
            }

            @Override
            public void answered(long now, int node, int child, List<Message> messages) {
                frames.accept(Radio.ANSWER_BYTES
                        + messages.stream().mapToInt(Message::bytes).sum());
            }
        };
        for (Study study : SourceFile.read(FOLDER.resolve(name)).studies()) {
            Point last = study.points().get(study.points().size() - 1);
            Map<Section, Block> blocks = new EnumMap<>(last.blocks());
            blocks.put(
                    Section.ROUTING,
                    Block.withDefaults(Section.ROUTING, routing.name().toLowerCase(Locale.ROOT), Map.of()));
            Network network = new Network(Instantiation.of(new Point(List.of(), last.classes(), blocks)), 0);
            Simulation.watch(network, network.setup().lending(), 12_000, measure, share -> {});
        }
        assertThat(frames.getMax()).isBetween(90, 127);
    }
}
