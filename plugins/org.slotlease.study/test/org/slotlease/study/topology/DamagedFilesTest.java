package org.slotlease.study.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.slotlease.study.arrivals.ArrivalFile;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Workbooks;
import org.slotlease.study.text.InputException;

/** However a file is damaged, it gives a sound result or a message that names it. */
class DamagedFilesTest {
    private static final List<String> PIECES = List.of(
            "",
            "",
            "\n",
            " ",
            ",",
            ";",
            "\"",
            "[",
            "]",
            "{",
            "}",
            "<",
            "#",
            "-",
            ":",
            "0",
            "-1",
            "1e999",
            "1e-320",
            "999999999999",
            "null",
            "[]",
            "{}",
            "x",
            "é",
            "%");
    private static final List<String> LOGS = List.of(
            "time,node\n2024-03-01T08:00:00Z,a\n2024-03-01 09:00:30.5+01:00,b\n",
            "Date;Time;Sensor\n13/03/24;8:00:00 PM;a\n14/03/24;18.00.00;b\n",
            "[{\"ts\": 1700000000000, \"dev\": \"a\"}, {\"ts\": 1700000000500, \"dev\": \"b\"}]",
            "Mar 1, 2024 08:00:00.123 CET\ta\nMar 2, 2024 08:00:00.5 CET\tb\n",
            "time (ms)\n0,5\n20240301080000\n",
            "00:01.5 a\n1:00:02.5 b\n");
    private static final List<Map.Entry<String, String>> TOPOLOGIES = Stream.of(Samples.PLACED, Samples.LINKED)
            .flatMap(samples -> samples.entrySet().stream())
            .toList();
    private static final List<Map<Hint, String>> HINTS = Stream.concat(
                    TopologyFormat.words().stream().map(format -> Map.of(Hint.FORMAT, format)),
                    Stream.of(
                            Map.of(Hint.COLUMNS, "name, x, y"),
                            Map.of(Hint.COLUMNS, "time = none"),
                            Map.of(Hint.COLUMNS, "time, node"),
                            Map.of(Hint.PART, "a"),
                            Map.of(Hint.UNITS, "deg")))
            .toList();

    private Path folder;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("damaged");
    }

    @AfterProperty
    void removeFolder() throws IOException {
        Files.delete(folder);
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String damaged(String sound, Random random) {
        StringBuilder text = new StringBuilder(sound);
        for (int harm = random.nextInt(3); harm >= 0; harm--) {
            int start = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 3 : 30));
            text.replace(
                    start,
                    end,
                    random.nextInt(4) == 0 ? text.substring(start, end).repeat(2) : any(PIECES, random));
        }
        return text.toString();
    }

    private void check(String name, byte[] content, Random random, BiConsumer<Path, Map<Hint, String>> reading)
            throws IOException {
        Path file = Files.write(folder.resolve(name), content);
        try {
            reading.accept(file, random.nextInt(5) == 0 ? any(HINTS, random) : Map.of());
        } catch (InputException refusal) {
            assertThat(refusal.place()).startsWith(file.toString());
            assertThat(refusal.cause()).doesNotContain("\n", "Exception");
        } finally {
            Files.delete(file);
        }
    }

    private static void assertSound(Path file, Map<Hint, String> hints) {
        ImportedTopology topology = TopologyFiles.read(file, hints);
        assertThat(Fixtures.names(topology)).isNotEmpty().doesNotHaveDuplicates();
        assertThat(Fixtures.positions(topology)).allMatch(at -> Double.isFinite(at.x() + at.y() + at.z()));
        assertThat(topology.links())
                .allMatch(link -> link.first() < link.second()
                        && link.second() < topology.nodes().size()
                        && link.delivery() > 0
                        && link.delivery() <= 1);
    }

    @Property(seed = "14", tries = 2500, shrinking = ShrinkingMode.OFF)
    void topologies(@ForAll Random random) throws IOException {
        Map.Entry<String, String> sample = any(TOPOLOGIES, random);
        check(
                sample.getKey(),
                damaged(sample.getValue(), random).getBytes(StandardCharsets.UTF_8),
                random,
                DamagedFilesTest::assertSound);
    }

    @Property(seed = "14", tries = 200, shrinking = ShrinkingMode.OFF)
    void workbooks(@ForAll Random random) throws IOException {
        Map<String, String> entries = Workbooks.of(WorkbookTest.STRINGS, WorkbookTest.NODES);
        entries.compute(any(List.copyOf(entries.keySet()), random), (name, xml) -> damaged(xml, random));
        check("a.xlsx", Workbooks.zip(entries), random, DamagedFilesTest::assertSound);
    }

    @Property(seed = "14", tries = 1000, shrinking = ShrinkingMode.OFF)
    void logs(@ForAll Random random) throws IOException {
        check(
                "a.csv",
                damaged(any(LOGS, random), random).getBytes(StandardCharsets.ISO_8859_1),
                random,
                (file, hints) -> assertThat(
                                ArrivalFile.read(file, hints).times().values())
                        .isNotEmpty()
                        .allSatisfy(times ->
                                assertThat(times).isSorted().allMatch(time -> time >= 0 && Double.isFinite(time))));
    }
}
