package org.slotlease.study.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotlease.study.data.Hint;
import org.slotlease.study.topology.ImportedTopology.Coordinates;

class FormatsTest extends Fixtures {
    static Set<String> placed() {
        return Samples.PLACED.keySet();
    }

    static Set<String> linked() {
        return Samples.LINKED.keySet();
    }

    @ParameterizedTest
    @MethodSource
    void placed(String name) throws IOException {
        ImportedTopology row = read(name, Samples.PLACED.get(name));
        List<Coordinates> at = positions(row);
        assertThat(at).hasSize(3);
        assertThat(at.get(1).x() - at.get(0).x()).isCloseTo(30, within(0.001));
        assertThat(distance(at.get(0), at.get(2))).isCloseTo(60, within(0.001));
        assertThat(row.listsLinks()).isFalse();
        assertThat(warnings(row)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource
    void linked(String name) throws IOException {
        ImportedTopology path = read(name, Samples.LINKED.get(name));
        assertThat(path.nodes()).hasSize(3);
        assertThat(path.links())
                .containsExactly(
                        new ImportedTopology.ImportedLink(0, 1, 1), new ImportedTopology.ImportedLink(1, 2, 1));
    }

    @Test
    void namesAndRangesComeFromTheFile() throws IOException {
        ImportedTopology cooja = read("a.csc", Samples.PLACED.get("a.csc"));
        assertThat(names(cooja)).containsExactly("4", "2", "3");
        assertThat(cooja.range()).hasValue(35);
        assertThat(read("a.json", Samples.PLACED.get("tsch.json")).range()).hasValue(50);
        assertThat(names(read("a.gml", Samples.LINKED.get("a.gml")))).containsExactly("a & co", "b", "c");
        assertThat(names(read("a.json", Samples.LINKED.get("d3.json")))).containsExactly("a", "b", "c");
        assertThat(names(read("a.json", Samples.PLACED.get("a.geojson")))).containsExactly("7", "8", "9");
        assertThat(links(read("a.txt", "Hall,+A1 Hall,+A2 2.5\nHall,+A2 Yard,+B1 2")))
                .containsExactly("Hall,+A1-Hall,+A2", "Hall,+A2-Yard,+B1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1.5, -2]", "(1.5, -2)", "[ 1.5 -2. ]", "(np.float64(1.5), np.float64(-2.0))"})
    void networkXWritesPositionsAsPython(String position) throws IOException {
        assertThat(positions(read("a.dot", "graph { a [pos=\"" + position + "\"] }")))
                .containsExactly(new Coordinates(1.5, -2, 0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "src,dst,pdr/a,b,0.9/b,a,0.7",
                "src,dst,pdr/a,b,0.8",
                "from;to;PRR (%)/a;b;90/b;a;70",
                "from,to,delivery/a,b,80%",
                "from,to,loss_rate/a,b,0.1/b,a,0.3",
                "tx,rx,channel,prr/a,b,11,100/a,b,12,80/b,a,11,70",
                "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 pdr 0.8 ] ]",
                "graph { edge [pdr=0.8]; a -- b }",
                "{\"NODE_TYPES\": [{\"NAME\": \"n\", \"COUNT\": 2}], \"CONNECTIONS\": [{\"FROM_ID\": 1, \"TO_ID\": "
                        + "2},/{\"FROM_ID\": 2, \"TO_ID\": 1, \"LINK_QUALITY\": {\"15\": 1, \"20\": 0.2}}]}"
            })
    void aLinkDeliversTheMeanOfItsDirections(String lines) throws IOException {
        ImportedTopology pair = read("a.txt", lines.replace('/', '\n'));
        assertThat(deliveries(pair)).containsExactly(0.8);
        assertThat(warnings(pair)).isEmpty();
    }

    @Test
    void coojasDirectedEdgesHaveRatios() throws IOException {
        String edge = "<edge><source>%d</source><dest>DGRM<radio>%d</radio><ratio>%s</ratio></dest></edge>";
        String file = Samples.PLACED
                .get("a.csc")
                .replace("UDGM", "DirectedGraphMedium" + edge.formatted(4, 2, "0.9") + edge.formatted(2, 4, "0.5"));
        assertThat(links(read("a.csc", file))).containsExactly("4-2");
        assertThat(deliveries(read("a.csc", file))).containsExactly(0.7);
    }

    /** At 2.3851 + 2 / 0.9794 dB a symbol is lost with the chance Q(2) = 0.02275, and 0.97725 ^ 46 = 0.3469. */
    @Test
    void tossimsGainsGoThroughItsCurve() throws IOException {
        String gains = "gain 0 1 -95.57283\ngain 1 0 -93.57283\nnoise 1 -100 4";
        assertThat(deliveries(read("a.txt", gains)).get(0)).isCloseTo(0.3469, within(1e-4));
    }

    @Test
    void aPartIsPicked() throws IOException {
        String sites = "[{\"location\": \"hall\", \"nodes\": [{\"mac\": \"a\", \"x\": 0, \"y\": 0}]},"
                + " {\"location\": \"yard\", \"nodes\": [{\"mac\": \"b\", \"x\": 0, \"y\": 0}]}]";
        assertRefused("a.json", sites, 1, "holds 2 lists: 'hall', 'yard'; to pick one, write (part \"hall\")");
        assertThat(names(read("a.json", sites, Hint.PART, "Yard"))).containsExactly("b");
        String table = "name,x,y,site\na,0,0,hall\nb,1,0,hall\na,0,0,yard\nc,1,0,yard";
        assertRefused("a.csv", table, 1, "names several sites");
        assertThat(names(read("a.csv", table, Hint.PART, "yard"))).containsExactly("a", "c");
        assertThat(names(read("a.kml", Samples.PLACED.get("a.kml"), Hint.PART, "hall")))
                .containsExactly("a", "b");
        assertThatThrownBy(() -> read("a.csv", table, Hint.PART, "roof"))
                .hasMessageContaining("no part 'roof'; it has 'hall', 'yard'");
    }

    @Test
    void mistakesAreNamedWithTheirLine() {
        assertRefused("a.json", "[\n{\"x\": 1, \"y\": 2}\n{\"x\": 1}]", 3, "not well-formed JSON");
        assertRefused("a.json", "[\n{\"x\": 1,", 2, "cut short");
        assertRefused("a.json", "[".repeat(10_000), 1, "nested deeper");
        assertRefused(
                "a.json",
                "{\"nodes\": [{\"id\": \"a\"}],\n\"links\": [{\"source\": \"a\", \"target\": \"b\"}]}",
                2,
                "ends at 'b'");
        assertRefused("a.gml", "graph [\nnode [ label \"a\" ] ]", 2, "needs its 'id'");
        assertRefused("a.gml", "graph [\nnode [ id 1 ]", 2, "cut short");
        assertRefused("a.csv", "src,dst,pdr\na,b,0.5\nb,a,1.2", 3, "from 0 to 1");
        assertRefused("a.dat", "10 0 X Y\n10 1 5 5\n10 2 6 6", 1, "half a header");
        assertRefused("a.tcl", "$node_(0) set X_ 1\n$node_($i) set Y_ [expr 2]", 2, "a Tcl program");
        assertRefused("a.movements", "0 1 1 5 2 2\n0 1 1 5", 2, "a waypoint is a time, x and y");
    }
}
