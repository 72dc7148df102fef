package org.slotlease.study.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.slotlease.study.data.Workbooks.textRow;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.slotlease.study.arrivals.ArrivalFile;
import org.slotlease.study.arrivals.TrafficLog;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Workbooks;
import org.slotlease.study.topology.ImportedTopology.Coordinates;

class WorkbookTest extends Fixtures {
    static final String STRINGS = "<si><r><t>pu</t></r><r><t>mp</t></r><rPh><t>guide</t></rPh></si>";
    static final String NODES = textRow("name", "note", "x", "y") + "<row r='5'><c r='A5' t='s'><v>0</v></c><c r='C5' "
            + "s='3'><v>1.5</v></c><c r='D5'><f>1+1</f><v>2</v></c>" + "<c r='K5'><v>9</v></c></row>";

    private ImportedTopology read(String... sheets) throws IOException {
        return read("a.xlsx", Workbooks.zip(Workbooks.of(STRINGS, sheets)));
    }

    @Test
    void theSheetWithAHeaderIsRead() throws IOException {
        ImportedTopology lab = read(new String[] {textRow("Read me"), NODES});
        assertThat(names(lab)).containsExactly("pump");
        assertThat(positions(lab)).containsExactly(new Coordinates(1.5, 2, 0));
        assertThat(lab.nodes().get(0).line()).isEqualTo(5);
    }

    @Test
    void ofTwoSheetsOneIsPicked() throws IOException {
        String[] sheets = {NODES, textRow("source", "target") + textRow("a", "b")};
        assertThatThrownBy(() -> read(sheets)).hasMessageContaining("holds 2 sheets: 'A', 'B'");
        assertThat(links(TopologyFiles.read(folder.resolve("a.xlsx"), Map.of(Hint.PART, "B"))))
                .containsExactly("a-b");
    }

    /** Day 45352 is 1 March 2024, and 0.125 days are three hours. */
    @Test
    void datesAreNumbersWithAStyle() throws IOException {
        String log = textRow("when") + "<row><c s='1'><v>45352</v></c></row><row><c s='2'><v>45353.125</v></c></row>";
        TrafficLog arrivals =
                ArrivalFile.read(Files.write(folder.resolve("a.xlsx"), Workbooks.zip(Workbooks.of("", log))), Map.of());
        assertThat(arrivals.times()).isEqualTo(Map.of("", List.of(0.0, 27 * 3600.0)));
        assertThat(arrivals.understanding().summary()).contains("count from '2024-03-01'");
    }

    @Test
    void otherArchivesAreNamed() throws IOException {
        assertThat(read("a.kmz", Workbooks.zip(Map.of("doc.kml", Samples.PLACED.get("a.kml"))))
                        .nodes())
                .hasSize(3);
        assertThatThrownBy(() -> read("a.ods", Workbooks.zip(Map.of("content.xml", ""))))
                .hasMessageContaining("neither an xlsx workbook");
        assertThatThrownBy(() -> read("a.xlsx", "PK\3\4\0\0")).hasMessageContaining("damaged or cut short");
        assertThatThrownBy(() -> read(new String[] {NODES.replace("<v>2</v>", "")}))
                .hasMessageContaining(":5: error: the y of 'pump' is '=1+1'");
    }
}
