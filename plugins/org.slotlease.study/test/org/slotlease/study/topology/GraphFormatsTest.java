package org.slotlease.study.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.slotlease.study.topology.ImportedTopology.Coordinates;
import org.slotlease.study.topology.ImportedTopology.ImportedLink;

class GraphFormatsTest extends Fixtures {
    private static final String K7 = "{\"node_count\": 4}\ndatetime,src,dst,channel,mean_rssi,pdr,tx_count\n";

    @Test
    void graphMlWithKeysDefaultsAndAnEdgeBeforeItsNodes() throws IOException {
        ImportedTopology graph = read("a.xml", """

                <?xml version="1.0"?>
                <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
                  <key id="c" for="node" attr.name="Class"><default>Quiet</default></key>
                  <key id="x" for="node" attr.name="x"/><key id="y" for="node" attr.name="y"/>
                  <key id="e" for="edge" attr.name="class"><default>Wire</default></key>
                  <graph edgedefault="directed">
                    <edge source="b" target="a&amp;"/><edge source="a&amp;" target="b"/>
                    <node id="a&amp;"><data key="x">1.5</data><data key="y">2</data></node>
                    <node id="b"><data key="c">Busy</data></node>
                  </graph>
                </graphml>
                """);
        assertThat(links(graph)).containsExactly("a&-b");
        assertThat(classes(graph)).containsExactly("Quiet", "Busy");
        assertThat(positions(graph)).containsExactly(new Coordinates(1.5, 2, 0));
        assertThat(graph.nodes().get(1).line()).isEqualTo(10);
    }

    @Test
    void labelsReplaceSerialNumbersOnlyIfTheyAreDistinct() throws IOException {
        String drawn = """
                <graphml xmlns:y="http://www.yworks.com/xml/graphml"><graph>
                <node id="n0"><data key="d"><y:NodeLabel>pump<y:LabelModel/></y:NodeLabel></data></node>
                <node id="n1"><data key="d"><y:NodeLabel>valve</y:NodeLabel></data></node>
                </graph></graphml>
                """;
        assertThat(names(read("a.graphml", drawn))).containsExactly("pump", "valve");
        assertThat(names(read("a.graphml", drawn.replace("valve", "pump")))).containsExactly("n0", "n1");
    }

    @Test
    void graphMlOpensNoOtherFile() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "not a DTD");
        String graph = "\n<graphml><graph><node id='a'>%s</node></graph></graphml>";
        String entity = "<!DOCTYPE graphml [<!ENTITY other SYSTEM '" + other.toUri() + "'>]>";
        assertRefused("a.graphml", entity + graph.formatted("&other;"), 1, "entities are not read");
        String dtd = "<!DOCTYPE graphml SYSTEM '" + other.toUri() + "'>";
        assertThat(names(read("a.graphml", dtd + graph.formatted("")))).containsExactly("a");
    }

    @Test
    void graphMlMistakes() {
        String start = "<graphml><graph>\n<node id='a'/>\n";
        assertRefused("a.graphml", start + "<node id='a'/></graph></graphml>", 3, "already on line 2");
        assertRefused("a.graphml", start + "<edge source='a' target='b'/></graph></graphml>", 3, "ends at 'b'");
        assertRefused("a.graphml", start + "<edge source='a'/></graph></graphml>", 3, "'target'");
        assertRefused("a.graphml", start + "</graphml>", 3, "not well-formed");
        assertRefused("a.graphml", start + "</graph><graph/></graphml>", 1, "holds 2 graphs");
        assertRefused("a.xml", "<?xml version='1.0'?>\n<svg/>", 2, "not GraphML");
    }

    @Test
    void dotWithChainsSubgraphsDefaultsAndComments() throws IOException {
        ImportedTopology graph = read("a.txt", """
                /* The lab */
                Strict DiGraph "the lab" {
                  rankdir=LR; edge [color=red]
                  a [pos="1.5,-2!" slot=3, label=<<b>A</b>>]  // a comment
                  subgraph cluster { node [class=Busy]; "b \\"2\\""; c:port:n }
                  a -> { "b \\"2" + "\\"" c } -> "node" [class=Wire]
                  c -> a; 7
                }
                """);
        assertThat(names(graph)).containsExactly("a", "b \"2\"", "c", "node", "7");
        assertThat(links(graph)).containsExactly("a-b \"2\"", "a-c", "b \"2\"-node", "c-node");
        assertThat(classes(graph)).containsExactly("", "Busy", "Busy", "", "");
        assertThat(positions(graph)).containsExactly(new Coordinates(1.5, -2, 0));
        assertThat(graph.nodes().get(0).slot()).hasValue(3);
        assertThat(links(read("a.dot", "graph{1--2--3}"))).containsExactly("1-2", "2-3");
    }

    @Test
    void dotMistakes() {
        assertRefused("a.dot", "graph {\na -- \n}", 3, "expected a name but found '}'");
        assertRefused("a.dot", "graph {\na -- b", 2, "expected '}'");
        assertRefused("a.dot", "graph {\n\"a -- b }", 2, "never closed");
        assertRefused("a.dot", "graph {\na [pos=\"1,\"] }", 2, "the y of 'a' is blank");
        assertRefused("a.dot", "graph {a}\ngraph {b}", 2, "its one graph");
        assertRefused("a.dot", "graph " + "{".repeat(10_000), 1, "nested deeper");
    }

    @Test
    void dimacs() throws IOException {
        ImportedTopology graph = read("a.txt", "c a path\nP EDGE 4 4\ne 1 2\ne 2 1\n\nE 3 2\ne 2 3\nn 1 7\n");
        assertThat(names(graph)).containsExactly("1", "2", "3", "4");
        assertThat(links(graph)).containsExactly("1-2", "2-3");
        assertRefused("a.col", "p edge 2 1\ne 1 3", 2, "no node '3'");
        assertRefused("a.col", "c\np edge 3 3\ne 1 2", 2, "promises 3 edges, but the file has 1");
        assertRefused("a.col", "p edge 2 1\ne 1", 2, "expected an edge");
        assertRefused("a.col", "e 1 2", 1, "p edge");
        assertRefused("a.col", "p edge 999999999 0", 1, "limit of 1,000,000");
    }

    /** 0 to 1 has 0.75 on one channel and 0.25 on the other; 1 to 0 has 1 on both; 2 is heard on one, one way. */
    @Test
    void k7AveragesOverTimeChannelsAndDirections() throws IOException {
        ImportedTopology trace = read("a.txt", K7 + """
                t0,0,1,11,-70,1.0,100
                t1,0,1,11,-70,0.5,100
                t0,0,1,12,-70,0.25,100
                t0,1,0,,-70,1,100
                t0,2,1,12,-70,1,100
                t0,2,3,11,,0,100
                """);
        assertThat(names(trace)).containsExactly("0", "1", "2", "3");
        assertThat(trace.links()).containsExactly(new ImportedLink(0, 1, 0.75), new ImportedLink(1, 2, 0.25));
    }

    /** Both directions deliver 1 for a minute and 0.2 for the nine until the trace stops. */
    @Test
    void k7WeighsEachRowByHowLongItHolds() throws IOException {
        ImportedTopology trace = read("a.k7", K7.replace("4}", "4, \"stop_date\": \"2020-01-01 00:10:00\"}") + """
        2020-01-01 00:01:00,0,1,11,-70,0.2,100
        2020-01-01 00:00:00,0,1,11,-70,1,100
        2020-01-01 00:00:30,1,0,11,-70,1,100
        2020-01-01 00:01:00,1,0,11,-70,0.2,100
        """);
        assertThat(trace.links().get(0).delivery()).isCloseTo(0.28, within(1e-12));
    }

    @Test
    void k7MayNameNodesByAddress() throws IOException {
        assertThat(links(read("a.k7", K7 + "t,05-43,05-44,11,-70,1,100"))).containsExactly("05-43-05-44");
    }

    @Test
    void k7Mistakes() {
        assertRefused("a.k7", K7 + "t,0,4,11,-70,1,100", 3, "not one of the trace's 4 nodes");
        assertRefused("a.k7", K7 + "t,0,1,11,-70,80,100", 3, "from 0 to 1");
        assertRefused("a.k7", K7 + "t,0,1,11,-70,,100", 3, "pdr is blank");
        assertRefused("a.k7", K7.replace("pdr", "prr"), 2, "a column 'pdr'");
        assertRefused("a.k7", K7.replace("}", ""), 1, "not the JSON object");
        assertRefused("a.k7", "src,dst", 1, "node_count");
    }
}
