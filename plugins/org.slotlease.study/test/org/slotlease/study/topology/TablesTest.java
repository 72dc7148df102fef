package org.slotlease.study.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotlease.study.topology.ImportedTopology.Coordinates;

class TablesTest extends Fixtures {
    private static final String LAB = "name,x,y,class\nTür,1.5,2,Busy\nb,-3,4.25,Quiet\n";
    private static final List<Coordinates> PLACES = List.of(new Coordinates(1.5, 2, 0), new Coordinates(-3, 4.25, 0));

    @ParameterizedTest
    @ValueSource(
            strings = {
                LAB,
                "Tür,1.5,2,Busy\nb,-3,4.25,Quiet",
                "Tür Busy 1.5 2\nb Quiet -3 4.25",
                "NAME;X;Y;CLASS\r\nTür;1,5;2;Busy\r\nb;-3;4,25;Quiet\r\n",
                "sep=;\rid;x;y;class\rTür;1,5;2;Busy\rb;\u22123;4,25;Quiet\r",
                "Lab, second floor,,,\n,,,\nNode ID,X (m),Y (m),Class\n\nTür,1.5,2,Busy\n,,,\nb,-3,4.25,Quiet,\n",
                "Motes of the lab in 2024\n\nTür 1.5 2 Busy\nb -3 4.25 Quiet\n",
                "class\tpos_y\tpos_x\tnote\tname\nBusy\t2\t1.5\t\tTür\nQuiet\t4.25\t-3\tby the door\tb\n",
                "# mote x y class\n  Tür   1,5  2     Busy\n# moved\n  b     -3   4,25  Quiet\n",
                "\"room\", \"x\", \"y\", \"class\"\n\"Tür\", \"1,5\", 2, Busy\u00a0\nb, -3, \"4,25\", Quiet\n",
                "name,x_cm,y_cm,class\nTür,150,200,Busy\nb,-300,425,Quiet\n"
            })
    void oneTableSavedInManyWays(String text) throws IOException {
        ImportedTopology lab = read("lab.csv", text);
        assertThat(names(lab)).containsExactly("Tür", "b");
        assertThat(classes(lab)).containsExactly("Busy", "Quiet");
        assertThat(positions(lab)).isEqualTo(PLACES);
        assertThat(lab.listsLinks()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void encodingsAndGzip(String encoding) throws IOException {
        byte[] bytes = LAB.getBytes(Charset.forName(encoding));
        assertThat(names(read("lab.csv", bytes))).containsExactly("Tür", "b");
        assertThat(names(read("lab.csv.gz", gzip(bytes)))).containsExactly("Tür", "b");
    }

    @Test
    void numbersAloneAreToldApartByTheirShape() throws IOException {
        assertThat(positions(read("a.txt", "1.5 2\n-3 4.25"))).isEqualTo(PLACES);
        assertThat(positions(read("a.txt", "7 1.5 2\n8 -3 4.25"))).isEqualTo(PLACES);
        assertThat(names(read("a.txt", "7 1.5 2\n8 -3 4.25"))).containsExactly("7", "8");
        assertThat(positions(read("a.txt", "1.5 2 3"))).containsExactly(new Coordinates(1.5, 2, 3));
        assertThat(positions(read("a.txt", "9 1 2 3"))).containsExactly(new Coordinates(1, 2, 3));
        assertThat(positions(read("a.txt", "Lab of May\n0,1,0\n1,0,1"))).endsWith(new Coordinates(0, 1, 0));
        assertThat(names(read("a.txt", "0,0\n10,0\n20,10"))).containsExactly("0", "1", "2");
        assertThat(links(read("a.txt", "1,2\n2,3"))).containsExactly("1-2", "2-3");
        assertThat(links(read("a.edges", "10 20 0.5\n20 35 1"))).containsExactly("10-20", "20-35");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "node,a,b,c\na,0,1,1\nb,1,0,0\nc,1,0,0",
                "c,b,a,node\n1,1,0,a\n0,0,1,b\n0,0,1,c",
                ",b,c,a,Remarks\na,1,1,0,checked\nb,0,0,1,\nc,0,0,1,new"
            })
    void aLabelledMatrixGoesByItsLabels(String text) throws IOException {
        assertThat(links(read("a.csv", text))).containsExactly("a-b", "a-c");
    }

    @Test
    void doubtfulTablesAreRefusedWithTheWayOut() {
        assertRefused("a.txt", "10 20\n35 50", 1, "may be links or positions; start with a header");
        assertRefused("a.txt", "0 0 1\n10 0 1\n20 0 1", 1, "names or x coordinates");
        assertRefused("a.txt", "1 2 0.5\n1 3 0.5\n1 4 1\n2 3 1", 1, "may be links or positions");
        assertRefused("a.csv", "id,breite,laenge\na,48.1,11.5\nb,48.2,11.6", 1, "the header names neither");
        assertRefused("a.csv", "name,x,y\na,\"1,234\",5", 2, "decimals or thousands");
        assertRefused("a.csv", "name;x;y\na;1,5;5\nb;1.234;5", 3, "one decimal mark");
        assertRefused("a.csv", "name,x,y,X\na,1,2,3", 1, "columns 2 and 4 both give the x");
    }

    @Test
    void mistakesAreNamedWithTheirLine() {
        assertRefused("a.csv", "name,x,y\n\na,1,2\nb,,3", 4, "the x of 'b' is blank");
        assertRefused("a.txt", "a 1 2\nb 1\nc 2 2", 2, "the y of 'b' is blank");
        assertRefused("a.txt", "a 1\nb 1 2\nc 2 2", 1, "the y of 'a' is blank");
        assertRefused("a.csv", "name,x,y\n\"a\nb\",1,2\nc,NaN,3", 4, "the x of 'c' is 'NaN'");
        assertRefused("a.csv", "name,x,y\na,1,2\nb,1,2\na,3,4", 4, "'a' is already on line 2");
        assertRefused("a.txt", "1 5 2\n2 6 2\n2 7 4", 3, "'2' is already on line 2");
        assertRefused("a.csv", "name,x,y\na,1,2\nTotal,1,2", 3, "a row of sums");
        assertRefused("a.csv", "name,x,y\n,1,2", 2, "name is blank");
        assertRefused("a.csv", "name,x,y\na,1,5,2,5", 2, "5 cells and the header 3");
        assertRefused("a.csv", "name,x,y\na,1,2\n\"b,1,2\n", 3, "never closed");
        assertRefused("a.csv", "name,x,y,slot\na,1,2,-1", 2, "the slot of 'a'");
        assertRefused("a.csv", "name,lat,lon\na,91,2", 2, "within 90 of 0");
        assertRefused("a.csv", "name,x,y\n", 1, "no node");
        assertRefused("a.csv", " \n", 1, "empty");
        assertRefused("a.bin", "AB\3\4\0\0", 1, "not a text file");
    }

    @Test
    void slotsAndLinesAreKept() throws IOException {
        List<ImportedTopology.ImportedNode> nodes =
                read("a.csv", "x,y,slot\n0,0,3\n\n1,1,").nodes();
        assertThat(nodes)
                .extracting(ImportedTopology.ImportedNode::slot)
                .containsExactly(OptionalInt.of(3), OptionalInt.empty());
        assertThat(nodes).extracting(ImportedTopology.ImportedNode::line).containsExactly(2, 4);
    }

    /** A degree of a great circle is 111,195 m, and a degree of longitude at 60 degrees north is half of that. */
    @Test
    void degreesBecomeMetresEvenAcrossTheDateLine() throws IOException {
        List<Coordinates> at = positions(read("a.csv", "lat,lon\n60,179.9995\n60,-179.9995\n60.001,179.9995"));
        assertThat(at.get(1).x() - at.get(0).x()).isCloseTo(55.6, within(0.01));
        assertThat(at.get(2).y() - at.get(0).y()).isCloseTo(111.195, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a b\nb c\nc b\nc c",
                "```csv\nfrom,to\na,b\nb,c\n```",
                "Source;Target;Weight\na;b;0,5\nb;c;1",
                "# Links from a to c\n# FromNodeId\tToNodeId\na\tb\nb\tc",
                "a b {'weight': 1, 'colour': 'red'}\nb c {}",
                "Links of the lab\na b 0.5\nb c 0.25",
                "id,to,from\n1,b,a\n2,c,b"
            })
    void edgeLists(String text) throws IOException {
        ImportedTopology graph = read("links.txt", text);
        assertThat(links(graph)).containsExactly("a-b", "b-c");
        assertThat(graph.listsLinks()).isTrue();
    }

    @Test
    void anEdgeListCanHoldANodeWithoutLinks() throws IOException {
        assertThat(names(read("a.csv", "source,target\nalone,\na,b"))).containsExactly("alone", "a", "b");
    }

    @Test
    void unreadableFilesAreRefused() throws IOException {
        byte[] zipped = gzip(LAB.getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(() -> read("a.gz", Arrays.copyOf(zipped, 20))).hasMessageContaining("cut short");
        assertThatThrownBy(() -> read("a.gz", gzip(new byte[65 << 20])))
                .hasMessageContaining("once unzipped, the file is larger than the limit of 64 MiB");
        assertThatThrownBy(() -> TopologyFiles.read(folder.resolve("absent.csv"), Map.of()))
                .hasMessageContaining("absent.csv: error: no such file");
        assertThatThrownBy(() -> TopologyFiles.read(folder, Map.of())).hasMessageContaining("a folder");
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(bytes);
        }
        return zipped.toByteArray();
    }
}
