package org.slotlease.study.topology;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Hint;

/** The kinds of topology file, by the words that state them. */
public enum TopologyFormat {
    POSITIONS("a position table", Tables::positions),
    LINKS("a link table", Tables::links),
    ADJACENCY("an adjacency list", (source, draft) -> AdjacencyList.read(Tables.of(source), draft)),
    MATRIX("an adjacency matrix", (source, draft) -> Matrix.read(Tables.of(source), draft)),
    GRAPHML("GraphML", GraphMl::read),
    GML("GML", Gml::read),
    DOT("DOT", Dot::read),
    DIMACS("DIMACS", Dimacs::read),
    NODE_LINK("node-link JSON", NodeLink::read),
    GEOJSON("GeoJSON", GeoJson::read),
    KML("KML", Kml::read),
    GPX("GPX", Gpx::read),
    K7("a K7 trace", K7Trace::read),
    COOJA("a Cooja simulation", CoojaSimulation::read),
    COOJA_POSITIONS("Cooja's positions", CoojaPositions::read),
    TSCH_SIM("a TSCH-Sim configuration", TschSimConfig::read),
    TOSSIM("TOSSIM's gains", Tossim::read),
    NS2("ns-2 movements", Ns2Movements::read),
    BONNMOTION("BonnMotion movements", BonnMotion::read);

    private final String noun;
    private final TopologyReader reader;

    TopologyFormat(String noun, TopologyReader reader) {
        this.noun = noun;
        this.reader = reader;
    }

    public static List<String> words() {
        return Arrays.stream(values()).map(TopologyFormat::word).toList();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String advice() {
        return Hint.FORMAT.advice(word());
    }

    void read(DataFile source, Draft draft) {
        draft.describeAs(noun);
        reader.read(source, draft);
    }

    String noun() {
        return noun;
    }
}
