package org.slotlease.study.topology;

import java.util.List;
import java.util.Optional;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Header;
import org.slotlease.study.data.Table;
import org.slotlease.study.data.TimeColumns;

/** Tells which kind of topology a table holds, and hands it to the reader for that kind. */
final class Tables {
    private static final List<String> EDGE_LIST_EXTENSIONS = List.of("edges", "edgelist", "el");

    private Tables() {}

    static Table of(DataFile source) {
        return Table.of(source, Columns::isHeader, "x and y, latitude and longitude, or source and target");
    }

    private static Optional<Columns> titled(Table table) {
        return Header.find(table, Columns::isHeader, Meaning.roles()).map(Columns::of);
    }

    static void positions(DataFile source, Draft draft) {
        Table table = of(source);
        PositionTable.read(table, titled(table).orElseGet(() -> new Headerless(table).asPositions()), draft);
    }

    static void links(DataFile source, Draft draft) {
        Table table = of(source);
        LinkTable.read(titled(table).orElseGet(() -> new Headerless(table).asLinks()), draft);
    }

    static void any(DataFile source, Draft draft) {
        Table table = of(source);
        // Cooja's files often start with the comment "#node time(s) x y".
        Optional<Columns> titled = titled(table)
                .filter(columns -> !columns.header().stated().isEmpty()
                        || !TimeColumns.isTitle(columns.header().title(1))
                        || !CoojaPositions.is(table));
        boolean edges = EDGE_LIST_EXTENSIONS.contains(source.extension());
        Optional<TopologyFormat> shape = titled.isPresent() || edges ? Optional.empty() : shapeOf(table);
        if (shape.isPresent()) {
            shape.get().read(source, draft);
            return;
        }
        Columns columns =
                titled.orElseGet(() -> edges ? new Headerless(table).asLinks() : new Headerless(table).byShape());
        boolean statedLinks = columns.header().stated().getOrDefault(Meaning.TARGET.role(), -1) >= 0;
        if (!statedLinks && Columns.isPlaced(columns.byField().keySet())) {
            draft.describeAs(TopologyFormat.POSITIONS.noun());
            PositionTable.read(table, columns, draft);
        } else {
            draft.describeAs(TopologyFormat.LINKS.noun());
            LinkTable.read(columns, draft);
        }
    }

    private static Optional<TopologyFormat> shapeOf(Table table) {
        if (Matrix.is(table)) {
            return Optional.of(TopologyFormat.MATRIX);
        }
        if (BonnMotion.is(table)) {
            return Optional.of(TopologyFormat.BONNMOTION);
        }
        if (CoojaPositions.is(table)) {
            return Optional.of(TopologyFormat.COOJA_POSITIONS);
        }
        return Optional.of(TopologyFormat.ADJACENCY).filter(format -> AdjacencyList.is(table));
    }
}
