package org.slotlease.study.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotlease.study.data.Hint;
import org.slotlease.study.text.InputException;
import org.slotlease.study.topology.ImportedTopology.Coordinates;

/** Nothing is guessed without a word, and the advice that comes with the word settles it. */
class DoubtsTest extends Fixtures {
    private static final Pattern ADVICE = Pattern.compile("write \\((\\w+) \"?([^\")]*)\"?\\)");

    private ImportedTopology following(String advice, String text) throws IOException {
        Matcher stated = ADVICE.matcher(advice);
        assertThat(stated.find()).as(advice).isTrue();
        return read("a.txt", text, Hint.named(stated.group(1)).orElseThrow(), stated.group(2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "X,Y,name/4.9001,52.37,a/4.9011,52.37,b|2: read as metres, the field is 0.001 m wide",
                "src,dst,weight/a,b,0.5|1: 'weight' is not read",
                "src,dst,RSSI (dBm)/a,b,0.5|1: 'RSSI (dBm)' is not read",
                "a b 0.5/b c 0|1: what follows the two names is not read",
                "graph { a -- b [weight=0.5] }|1: 'weight' is not read",
                "name,x,y,height/a,0,0,3|1: 'height' is not read",
                "name,x,y,parent/a,0,0,/b,5,0,a|1: 'parent' is not read",
                "name,x,y,unit/a,0,0,ft|1: 'unit' is not read",
                "x,y,site_name/0,0,a/5,0,b|1: 'site_name' may name the nodes",
                "id,name,x,y/1,a,0,0/2,a,5,0|1: 'name' has blank or repeated cells",
                "name,lat,lon,alt/a,52,4,500/b,52,4,NA|3: the mean height of the others",
                "sensor,gateway/a,b/b,c|1: this line is read as a link, though it may be a header",
                "name,x,y,site/a,0,0,p/b,1,0,p/c,0,0,q/d,1,0,q|1: 'site' names several sites",
                "0 0.0 0 0/1 0.0 30 0/2 0.0 30 30|1: the columns are read as name, x, y and z"
            })
    void aWarningIsSettledByItsAdvice(String lines, String start) throws IOException {
        String text = lines.replace('/', '\n');
        List<String> warnings = warnings(read("a.txt", text));
        assertThat(warnings).singleElement().asString().startsWith(start);
        assertThat(warnings(following(warnings.get(0).replace("RSSI (dBm)", "RSSI dBm"), text)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "a b c d/b c/d e|an adjacency list|5",
                "0 5 7 1/5 0 2 3/7 2 0 4/1 3 4 0|a matrix of weights or distances|4",
                "1 2 -54/2 1 -55/1 3 -60/3 1 -60|TOSSIM's gains|3",
                "0 0 1 1/1 0 2 2/1 5 3 3|Cooja's positions|2",
                "{\"0\": [1, 2], \"1\": [0, 2], \"2\": [0, 1]}|positions or neighbours|3",
                "stop,GTFS Latitude,GTFS Longitude/a,40.7,-73.9|the header names neither|1",
                "name,x,y/a,0,0/a,5,0|already on line 2|2"
            })
    void aRefusalNamesWhatTheFileSeemsToBe(String lines, String kind, int nodes) throws IOException {
        String text = lines.replace('/', '\n');
        InputException refusal = assertThrows(InputException.class, () -> read("a.txt", text));
        assertThat(refusal.cause()).contains(kind);
        assertThat(following(refusal.cause(), text).nodes()).hasSize(nodes);
    }

    @Test
    void kindsThatAreNotReadAreNamed() {
        assertRefused("a.net", "*Vertices 2\n1 \"a\"\n*Edges\n1 2", 1, "a Pajek network");
        assertRefused("a.csv", "<!DOCTYPE html>\n<html>", 1, "a web page");
        assertRefused("a.yml", "nodes:\n  - id: 1\n    x: 2", 1, "YAML");
        assertRefused("a.csv", "time,node\n1.5,a\n2,b", 1, "a traffic log");
        assertRefused("a.json", "{\"POSITIONING_LAYOUT\": \"Star\"}", 1, "TSCH-Sim generates them");
        assertThatThrownBy(() -> read("a.pcap", new byte[] {(byte) 0xd4, (byte) 0xc3, (byte) 0xb2, (byte) 0xa1}))
                .hasMessageContaining("a packet capture");
    }

    @Test
    void whatIsStatedIsHeededOrRefused() throws IOException {
        String table = "Ort;Ost (km);Nord (km)\na;1,5;2";
        assertThat(positions(read("a.csv", table, Hint.COLUMNS, "x = Ost km, y = nord (km)")))
                .containsExactly(new Coordinates(1500, 2000, 0));
        assertThat(positions(read("a.csv", table, Hint.COLUMNS, "-, y, x")))
                .containsExactly(new Coordinates(2000, 1500, 0));
        assertThat(positions(read("a.csv", "x,y\n10,100", Hint.UNITS, "ft")))
                .containsExactly(new Coordinates(3.048, 30.48, 0));
        assertThat(deliveries(read("a.dot", "graph { a -- b [w=0.5] }", Hint.COLUMNS, "delivery = w")))
                .containsExactly(0.5);
        assertThatThrownBy(() -> read("a.csv", table, Hint.COLUMNS, "x = East, y = Nord km"))
                .hasMessageContaining("no column has the title 'East'");
        assertThatThrownBy(() -> read("a.csv", table, Hint.COLUMNS, "nmae, x, y"))
                .hasMessageContaining("did you mean 'name'?");
        assertThatThrownBy(() -> read("a.csv", "x,y\n1,2", Hint.UNITS, "ms"))
                .hasMessageContaining("(units ms) does not apply");
        assertThatThrownBy(() -> read("a.col", "p edge 1 0", Hint.PART, "a")).hasMessageContaining("does not apply");
    }

    /** A thousandth of a degree of longitude at 60 degrees north is 55.6 m. */
    @Test
    void xAndYCanBeDegrees() throws IOException {
        List<Coordinates> at = positions(read("a.csv", "x,y\n4.9,60\n4.901,60", Hint.UNITS, "deg"));
        assertThat(distance(at.get(0), at.get(1))).isCloseTo(55.6, within(0.01));
    }

    @Test
    void whatIsMissingIsNamed() throws IOException {
        ImportedTopology table = read("a.csv", "name,x,y,z\na,0,0,500\nb,,,\nc,1,0,NA\nd,2,0,510");
        assertThat(positions(table)).extracting(Coordinates::z).containsExactly(500.0, 505.0, 510.0);
        assertThat(warnings(table)).anyMatch(warning -> warning.startsWith("3: left out for want of a position: 'b'"));
        ImportedTopology oneWay = read("a.csv", "src,dst,pdr\na,b,1\nb,a,1\nb,c,0.8");
        assertThat(deliveries(oneWay)).containsExactly(1.0, 0.4);
        assertThat(warnings(oneWay)).singleElement().asString().startsWith("4: one direction is not listed");
    }

    @Test
    void aNameThatTellsTheRowsApartWinsOverAnAddress() throws IOException {
        ImportedTopology sites = read("a.csv", "site_name,address,lat,lon\nNorth,Mill,52,4\nSouth,Mill,52,4.001");
        assertThat(names(sites)).containsExactly("North", "South");
        assertThat(sites.understanding().summary())
                .startsWith("a position table with 2 nodes; name from 'site_name', lon "
                        + "from 'lon', lat from 'lat'; not read: 'address'");
    }

    @Test
    void encodingsThatAreInDoubtAreNamed() throws IOException {
        ByteArrayOutputStream stray = new ByteArrayOutputStream();
        stray.write("name,x,y\nKüche,0,0\n".getBytes(StandardCharsets.UTF_8));
        stray.write("Café,5,0".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(names(read("a.csv", stray.toByteArray()))).containsExactly("Küche", "Café");
        assertThat(warnings(read("a.csv", stray.toByteArray())))
                .singleElement()
                .asString()
                .startsWith("3: the file is UTF-8 but for 1 byte");
        assertThat(names(read("a.csv", "name,x,y\nポンプ室,0,0".getBytes("Shift_JIS"))))
                .containsExactly("ポンプ室");
        assertThat(warnings(read("a.csv", "name,x,y\nНасос,0,0".getBytes("windows-1251"))))
                .singleElement()
                .asString()
                .contains("state its encoding");
        assertThat(names(TopologyFiles.read(folder.resolve("a.csv"), Map.of(Hint.ENCODING, "windows-1251"))))
                .containsExactly("Насос");
    }
}
