package org.slotlease.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slotlease.study.topology.ImportedTopology;
import org.slotlease.study.topology.ImportedTopology.Coordinates;
import org.slotlease.study.topology.TopologyFiles;

/** {@link PinnedExportsTest} holds the files that ran in Cooja. */
class CoojaExportTest {
    private static Export cooja(String text) {
        return Exports.generate(Target.COOJA, Samples.study(text), 0, 0);
    }

    @Test
    void theMotesStandWhereTheNodesDo(@TempDir Path folder) throws IOException {
        Samples.save(Exports.generate(Target.COOJA, Samples.awkwardChain(), 0, 0), folder);
        List<ImportedTopology.ImportedNode> motes = TopologyFiles.read(
                        folder.resolve("Chain-cooja/Chain.csc"), Map.of())
                .nodes();
        assertThat(motes).extracting(ImportedTopology.ImportedNode::name).containsExactly("1", "2", "3", "4", "5");
        assertThat(motes.get(3).position()).contains(new Coordinates(30.5, -5, 0));
    }

    @Test
    void theScheduleIsThatOfTheExportForDevices() {
        Map<String, String> simulation = cooja(Samples.TREE).files();
        assertThat(Exports.generate(Target.CONTIKI, Samples.study(Samples.TREE), 0, 0)
                        .files())
                .hasSize(3)
                .allSatisfy(
                        (path, text) -> assertThat(simulation).containsEntry(path.replace("contiki", "cooja"), text));
    }

    @Test
    void whatTheApplicationCannotDoIsNamed() {
        String dropping = Samples.TREE.replace("retries 3", "retries 3  full drops");
        assertThat(cooja(dropping).warnings()).isEmpty();
        assertThat(cooja(dropping.replace("30 B", "105 B")).warnings())
                .containsExactly("cooja cannot express a payload of 105 bytes; a frame holds 104");
        assertThat(cooja(dropping.replace("30 B", "2 B")).warnings())
                .containsExactly("cooja cannot express a payload of 2 bytes; a packet has 4");
        assertThat(cooja(dropping.replace("forward 4", "forward 200")).warnings())
                .containsExactly("cooja cannot express a queue of 203 packets; a node holds 127");
        assertThat(cooja(dropping.replace("radio {", "routing etx  radio {")).warnings())
                .containsExactly("cooja cannot express `routing etx`; the routes stay as they are at the start");
    }
}
