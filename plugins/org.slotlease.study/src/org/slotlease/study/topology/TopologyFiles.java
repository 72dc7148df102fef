package org.slotlease.study.topology;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.slotlease.study.check.Limits;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Item;
import org.slotlease.study.text.Words;

/** Reads users' topology files. The content decides the format, and the file's name only settles doubts. */
public final class TopologyFiles {
    private static final Pattern DOT =
            Pattern.compile("(?im)^\\h*+(strict\\s++)?(di)?graph\\b\\s*+(\"[^\"\\n]*+\"|[^\\s{,;]*+)\\s*+\\{");
    private static final List<Map.Entry<Pattern, TopologyFormat>> MARKS = List.of(
            Map.entry(DOT, TopologyFormat.DOT),
            Map.entry(Gml.START, TopologyFormat.GML),
            Map.entry(Dimacs.PROBLEM, TopologyFormat.DIMACS),
            Map.entry(Ns2Movements.MARK, TopologyFormat.NS2),
            Map.entry(Tossim.MARK, TopologyFormat.TOSSIM));
    private static final Map<String, TopologyFormat> ROOTS = Map.of(
            "graphml", TopologyFormat.GRAPHML,
            "kml", TopologyFormat.KML,
            "gpx", TopologyFormat.GPX,
            "simconf", TopologyFormat.COOJA);
    private static final Map<String, TopologyFormat> EXTENSIONS = Map.of(
            "graphml", TopologyFormat.GRAPHML,
            "k7", TopologyFormat.K7,
            "dot", TopologyFormat.DOT,
            "gv", TopologyFormat.DOT,
            "gml", TopologyFormat.GML,
            "col", TopologyFormat.DIMACS,
            "adjlist", TopologyFormat.ADJACENCY,
            "movements", TopologyFormat.BONNMOTION);

    private TopologyFiles() {}

    /** @throws InputException with the file, the line and the cause */
    public static ImportedTopology read(Path file, Map<Hint, String> hints) {
        DataFile source = new DataFile(file, hints, Limits.TOPOLOGY_MEBIBYTES);
        Draft draft = new Draft(source);
        stated(source)
                .or(() -> recognised(source))
                .ifPresentOrElse(format -> format.read(source, draft), () -> Tables.any(source, draft));
        return draft.finish();
    }

    private static Optional<TopologyFormat> stated(DataFile source) {
        return source.stated(Hint.FORMAT)
                .map(word -> Arrays.stream(TopologyFormat.values())
                        .filter(format -> format.word().equalsIgnoreCase(word))
                        .findFirst()
                        .orElseThrow(() -> source.error(
                                1,
                                "there is no format " + Words.quote(word) + "; "
                                        + Words.suggest(word, TopologyFormat.words()))));
    }

    /** Empty for a table. */
    private static Optional<TopologyFormat> recognised(DataFile source) {
        String text = source.text();
        if (source.isWorkbook()) {
            return Optional.empty();
        }
        if (source.isXml()) {
            return Optional.of(ofXml(source));
        }
        if (K7Trace.starts(source)) {
            return Optional.of(TopologyFormat.K7);
        }
        if (source.isJson() && !source.extension().equals("k7")) {
            return ofJson(source.tree());
        }
        return MARKS.stream()
                .filter(mark -> mark.getKey().matcher(text).find())
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> Optional.ofNullable(EXTENSIONS.get(source.extension())));
    }

    private static TopologyFormat ofXml(DataFile source) {
        Item root = source.tree();
        return Optional.ofNullable(ROOTS.get(root.name().toLowerCase(Locale.ROOT)))
                .orElseThrow(() -> source.error(
                        root.line(),
                        "this XML is not GraphML, KML, GPX or a Cooja simulation: it starts with "
                                + Words.quote(root.name())
                                + "; convert it to one of them, or list its nodes in a table"));
    }

    private static Optional<TopologyFormat> ofJson(Item root) {
        if (GeoJson.is(root)) {
            return Optional.of(TopologyFormat.GEOJSON);
        }
        if (TschSimConfig.is(root)) {
            return Optional.of(TopologyFormat.TSCH_SIM);
        }
        return Optional.of(TopologyFormat.NODE_LINK)
                .filter(format -> !NodeLink.graphsIn(root).isEmpty());
    }
}
