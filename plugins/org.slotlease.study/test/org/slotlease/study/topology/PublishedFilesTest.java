package org.slotlease.study.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotlease.study.topology.ImportedTopology.Coordinates;
import org.slotlease.study.topology.ImportedTopology.ImportedLink;

/** Other people's files, which lie beside the checkout and are no part of it. */
class PublishedFilesTest extends Fixtures {
    private static Path published(String name) {
        Path file = Path.of(System.getProperty("checkout"), "../shared/topologies", name);
        assumeTrue(Files.exists(file), () -> file + " is absent");
        return file;
    }

    @ParameterizedTest
    @CsvSource({"intel_mote_locs.txt, 54", "iotlab_grenoble.csv, 250"})
    void positionTablesAgreeWithAPlainSplit(String name, int count) throws IOException {
        List<String[]> rows = Files.readAllLines(published(name)).stream()
                .skip(1)
                .map(line -> line.split("[ ,]"))
                .toList();
        ImportedTopology table = TopologyFiles.read(published(name), Map.of());
        assertThat(names(table))
                .hasSize(count)
                .isEqualTo(rows.stream().map(row -> row[0]).toList());
        assertThat(positions(table))
                .isEqualTo(rows.stream()
                        .map(row -> new Coordinates(
                                Double.parseDouble(row[1]),
                                Double.parseDouble(row[2]),
                                row.length > 3 ? Double.parseDouble(row[3]) : 0))
                        .toList());
    }

    /** Its problem line says 128 nodes and 774 edges, and it lists each edge in both directions. */
    @Test
    void miles250() {
        ImportedTopology graph = TopologyFiles.read(published("miles250.col"), Map.of());
        assertThat(graph.nodes()).hasSize(128);
        assertThat(graph.links()).hasSize(774 / 2);
    }

    /** The great circle from New York to Chicago is 1,145 km long. */
    @Test
    void abilene() throws IOException {
        String xml = Files.readString(published("Abilene.graphml"));
        ImportedTopology graph = TopologyFiles.read(published("Abilene.graphml"), Map.of());
        assertThat(graph.nodes()).hasSize(xml.split("<node ").length - 1);
        assertThat(links(graph)).hasSize(xml.split("<edge ").length - 1).contains("New York-Chicago");
        assertThat(distance(positions(graph).get(0), positions(graph).get(1)))
                .isCloseTo(1_145_000, withinPercentage(1));
    }

    @Test
    void grenobleHasALinkWhereverAPacketWasHeard() throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(published("grenoble.k7.gz")))) {
            List<String> heard = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(2)
                    .map(line -> line.split(","))
                    .filter(row -> Double.parseDouble(row[5]) > 0)
                    .map(row -> new int[] {Integer.parseInt(row[1]), Integer.parseInt(row[2])})
                    .map(ends -> Math.min(ends[0], ends[1]) + "-" + Math.max(ends[0], ends[1]))
                    .distinct()
                    .toList();
            ImportedTopology trace = TopologyFiles.read(published("grenoble.k7.gz"), Map.of());
            assertThat(trace.nodes()).hasSize(50);
            assertThat(links(trace)).containsExactlyInAnyOrderElementsOf(heard);
        }
    }

    /** Each link is measured twice: at 0, then at 1, 0.8, 0.6, 0.4, 0.2 and 0. */
    @Test
    void tschSimTrace() {
        ImportedTopology trace = TopologyFiles.read(published("tschsim_trace.k7"), Map.of());
        assertThat(trace.nodes()).hasSize(7);
        assertThat(trace.links()).extracting(ImportedLink::delivery).containsExactly(0.5, 0.4, 0.3, 0.2, 0.1);
    }
}
