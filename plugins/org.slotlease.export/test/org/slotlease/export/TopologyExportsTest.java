package org.slotlease.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Position;
import org.slotlease.study.plan.Study;
import org.slotlease.study.topology.ImportedTopology;
import org.slotlease.study.topology.ImportedTopology.Coordinates;
import org.slotlease.study.topology.TopologyFiles;

class TopologyExportsTest {
    private static final List<String> PRINTABLE_NAMES = Samples.AWKWARD_NAMES.stream()
            .map(name -> name.replace("\n", "\\u000a").replace("\u0001", "\\u0001"))
            .toList();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"GRAPHML, .graphml", "DOT, .dot", "K7, .k7", "CSV, .links.csv"})
    void linksAreThoseOfTheChosenRun(Target target, String extension) throws IOException {
        Study study = Samples.study(Samples.FIELD);
        ImportedTopology read = readBack(target, study, 1, 2, extension);
        assertThat(read.nodes()).hasSize(40);
        assertThat(links(read))
                .containsExactlyInAnyOrderElementsOf(links(Samples.network(study, 1, 2)))
                .isNotEqualTo(links(Samples.network(study, 1, 0)))
                .isNotEqualTo(links(Samples.network(study, 0, 2)));
        assertThat(read.links()).allMatch(link -> link.delivery() == 1);
    }

    @ParameterizedTest
    @CsvSource({"GRAPHML, .graphml", "DOT, .dot", "CSV, .nodes.csv"})
    void nodesKeepTheirPlacesClassesAndSlots(Target target, String extension) throws IOException {
        Study study = Samples.study(Samples.FIELD);
        Network network = Samples.network(study, 1, 2);
        List<ImportedTopology.ImportedNode> nodes =
                readBack(target, study, 1, 2, extension).nodes();
        assertThat(nodes).hasSize(network.size());
        for (int node = 0; node < network.size(); node++) {
            Position at = network.layout().positions().get(node);
            assertThat(nodes.get(node).position()).contains(new Coordinates(at.x(), at.y(), 0));
            assertThat(nodes.get(node).className())
                    .contains(network.trafficClass(node).name());
            assertThat(nodes.get(node).slot()).hasValue(network.colour(node));
        }
    }

    @ParameterizedTest
    @CsvSource({"GRAPHML, .graphml", "DOT, .dot", "K7, .k7", "CSV, .links.csv", "CSV, .nodes.csv"})
    void awkwardNamesComeBack(Target target, String extension) throws IOException {
        assertThat(readBack(target, Samples.awkwardChain(), 0, 0, extension).nodes())
                .extracting(ImportedTopology.ImportedNode::name)
                .isEqualTo(target == Target.K7 ? Samples.AWKWARD_NAMES : PRINTABLE_NAMES);
    }

    @ParameterizedTest
    @CsvSource({"GRAPHML, .graphml", "DOT, .dot", "CSV, .nodes.csv"})
    void heightsFromAFileComeBack(Target target, String extension) throws IOException {
        Path table = Files.writeString(folder.resolve("hall.csv"), "name,x,y,z\nfloor,1,2,0\nroof,1,2,7.5");
        Study study = Samples.study("""
                class Meter { traffic poisson 1 /s }
                scenario Hall { topology file "%s" { range 8 m  default Meter } }
                """.formatted(table.toString().replace('\\', '/')));
        assertThat(readBack(target, study, 0, 0, extension).nodes().get(1).position())
                .contains(new Coordinates(1, 2, 7.5));
    }

    @Test
    void aTraceCarriesTheLinksLoss() throws IOException {
        Study study = Samples.study("""
                class Meter { traffic poisson 1 /s }
                scenario Lossy { topology line { spacing 5 m  nodes 3 Meter }  links { loss 25 % } }
                """);
        assertThat(readBack(Target.K7, study, 0, 0, ".k7").links())
                .extracting(ImportedTopology.ImportedLink::delivery)
                .containsExactly(0.75, 0.75);
    }

    @Test
    void noCellIsAFormula() {
        assertThat(Exports.generate(Target.CSV, Samples.awkwardChain(), 0, 0)
                        .files()
                        .values())
                .allSatisfy(table -> assertThat(table).contains("\n\"'=1+1, \"\"q\"\"\","));
    }

    @Test
    void graphvizDrawsTheNamesAsTheyAre() throws Exception {
        Tools.require("Graphviz", "neato -V");
        Samples.save(Exports.generate(Target.DOT, Samples.awkwardChain(), 0, 0), folder);
        JsonObject drawing = JsonParser.parseString(Tools.run(folder, "neato -q -n -Tjson Chain.dot"))
                .getAsJsonObject();
        assertThat(drawing.getAsJsonArray("edges")).hasSize(3);
        assertThat(drawing.getAsJsonArray("objects").asList().stream()
                        .flatMap(node -> node.getAsJsonObject().getAsJsonArray("_ldraw_").asList().stream())
                        .map(step -> step.getAsJsonObject().get("text"))
                        .filter(text -> text != null)
                        .map(text -> text.getAsString()))
                .isEqualTo(PRINTABLE_NAMES);
    }

    /** Graphviz takes positions for points, in which a room is smaller than one name, and a valley many pages. */
    @ParameterizedTest
    @CsvSource({"0.5 m, 0.5 m", "0.5 m, 0.1 m", "3 km, 3 km"})
    void graphvizDrawsAGridToScaleWithRoomForEachName(String spacing, String range) throws Exception {
        Tools.require("Graphviz", "neato -V");
        Study study = Samples.study("""
                class Meter { traffic poisson 1 /s }
                scenario Grid { topology grid { spacing %s  range %s  columns 4  placement listed  nodes 12 Meter } }
                """.formatted(spacing, range));
        Samples.save(Exports.generate(Target.DOT, study, 0, 0), folder);
        // In inches: node NAME X Y WIDTH HEIGHT.
        List<String[]> nodes = Tools.run(folder, "neato -n -Tplain Grid.dot")
                .lines()
                .filter(line -> line.startsWith("node "))
                .map(line -> line.split(" "))
                .toList();
        double across = Double.parseDouble(nodes.get(1)[2]) - Double.parseDouble(nodes.get(0)[2]);
        double up = Double.parseDouble(nodes.get(8)[3]) - Double.parseDouble(nodes.get(0)[3]);
        assertThat(across).isBetween(2 * Double.parseDouble(nodes.get(11)[4]), 1.0);
        assertThat(up).isCloseTo(2 * across, withinPercentage(1));
    }

    @Test
    void theTraceIsAlsoGzipped() throws IOException {
        Samples.save(Exports.generate(Target.K7, Samples.awkwardChain(), 0, 0), folder);
        try (InputStream unzipped = new GZIPInputStream(Files.newInputStream(folder.resolve("Chain.k7.gz")))) {
            assertThat(unzipped).hasBinaryContent(Files.readAllBytes(folder.resolve("Chain.k7")));
        }
    }

    private ImportedTopology readBack(Target target, Study study, int point, int replication, String extension)
            throws IOException {
        Samples.save(Exports.generate(target, study, point, replication), folder);
        return TopologyFiles.read(folder.resolve(study.name() + extension), Map.of());
    }

    private static List<List<String>> links(Network network) {
        return IntStream.range(0, network.size())
                .boxed()
                .flatMap(node -> Arrays.stream(network.graph().neighbours(node))
                        .filter(other -> other > node)
                        .mapToObj(other -> pair(network.name(node), network.name(other))))
                .toList();
    }

    private static List<List<String>> links(ImportedTopology topology) {
        return topology.links().stream()
                .map(link -> pair(
                        topology.nodes().get(link.first()).name(),
                        topology.nodes().get(link.second()).name()))
                .toList();
    }

    private static List<String> pair(String one, String other) {
        return one.compareTo(other) < 0 ? List.of(one, other) : List.of(other, one);
    }
}
