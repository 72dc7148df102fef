package org.slotlease.study.topology;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.slotlease.study.data.Hint;
import org.slotlease.study.text.InputException;
import org.slotlease.study.topology.ImportedTopology.Coordinates;

abstract class Fixtures {
    @TempDir
    Path folder;

    ImportedTopology read(String name, String text) throws IOException {
        return read(name, text.getBytes(StandardCharsets.UTF_8));
    }

    ImportedTopology read(String name, byte[] content) throws IOException {
        return TopologyFiles.read(Files.write(folder.resolve(name), content), Map.of());
    }

    ImportedTopology read(String name, String text, Hint hint, String value) throws IOException {
        return TopologyFiles.read(Files.writeString(folder.resolve(name), text), Map.of(hint, value));
    }

    static List<String> warnings(ImportedTopology topology) {
        return topology.understanding().warnings().stream()
                .map(warning -> warning.line() + ": " + warning.text())
                .toList();
    }

    static List<Double> deliveries(ImportedTopology topology) {
        return topology.links().stream()
                .map(link -> Math.rint(link.delivery() * 1e9) / 1e9)
                .toList();
    }

    void assertRefused(String name, String text, int line, String cause) {
        assertThatThrownBy(() -> read(name, text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve(name) + ":" + line + ": error: ")
                .hasMessageContaining(cause);
    }

    static List<String> names(ImportedTopology topology) {
        return topology.nodes().stream()
                .map(ImportedTopology.ImportedNode::name)
                .toList();
    }

    static List<String> classes(ImportedTopology topology) {
        return topology.nodes().stream()
                .map(node -> node.className().orElse(""))
                .toList();
    }

    static List<Coordinates> positions(ImportedTopology topology) {
        return topology.nodes().stream()
                .flatMap(node -> node.position().stream())
                .toList();
    }

    static List<String> links(ImportedTopology topology) {
        List<String> names = names(topology);
        return topology.links().stream()
                .map(link -> names.get(link.first()) + "-" + names.get(link.second()))
                .toList();
    }

    static double distance(Coordinates a, Coordinates b) {
        return Math.hypot(Math.hypot(a.x() - b.x(), a.y() - b.y()), a.z() - b.z());
    }
}
