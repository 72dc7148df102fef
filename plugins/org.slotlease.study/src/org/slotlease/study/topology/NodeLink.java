package org.slotlease.study.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Item;
import org.slotlease.study.data.Item.Shape;
import org.slotlease.study.data.Parts;
import org.slotlease.study.data.Records;
import org.slotlease.study.data.Titles;
import org.slotlease.study.text.InputException;

/** A graph in JSON as its nodes and their links, as NetworkX, D3, Cytoscape and mesh networks' maps write it. */
final class NodeLink {
    private static final List<String> LINK_LISTS = List.of("links", "edges", "connections", "adjacency");

    private final DataFile source;
    private final Draft draft;
    private final List<String> ids = new ArrayList<>();

    private record Edge(String from, String to, Map<String, String> values, int line) {}

    private NodeLink(DataFile source, Draft draft) {
        this.source = source;
        this.draft = draft;
    }

    /** Each under its own name, or else its key. */
    static List<Map.Entry<String, Item>> graphsIn(Item item) {
        if (item.child("nodes").filter(nodes -> nodes.shape() != Shape.VALUE).isPresent()
                && linksOf(item).isPresent()) {
            String name = Stream.of("name", "label", "id", "location")
                    .map(item::text)
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse(item.name());
            return List.of(Map.entry(name, item));
        }
        return item.children().stream()
                .flatMap(child -> graphsIn(child).stream())
                .toList();
    }

    private static Optional<Item> linksOf(Item graph) {
        return LINK_LISTS.stream()
                .flatMap(graph::all)
                .filter(links -> links.shape() != Shape.VALUE)
                .findFirst();
    }

    static void read(DataFile source, Draft draft) {
        List<Map.Entry<String, Item>> graphs = graphsIn(source.tree());
        if (graphs.isEmpty()) {
            throw source.error(1, "node-link JSON has the lists \"nodes\" and \"links\"");
        }
        new NodeLink(source, draft).read(Parts.choose(source, graphs, "graph"));
    }

    private void read(Item graph) {
        graph.members("nodes").forEach(this::readNode);
        Item links = linksOf(graph).orElseThrow();
        List<Edge> edges = links.isNamed("adjacency")
                ? neighbours(links)
                : links.children().stream().map(this::edge).toList();
        // D3 and early NetworkX give the ends as places in the list of nodes.
        Supplier<Stream<String>> ends = () -> edges.stream().flatMap(edge -> Stream.of(edge.from(), edge.to()));
        boolean byPlace = !ends.get().allMatch(draft::knows)
                && ends.get().allMatch(end -> end.matches("\\d{1,7}") && Integer.parseInt(end) < ids.size());
        if (byPlace) {
            source.note("the links give places in the list of nodes");
        }
        for (Edge edge : edges) {
            draft.attributes()
                    .link(
                            byPlace ? Integer.parseInt(edge.from()) : draft.end(edge.from(), edge.line()),
                            byPlace ? Integer.parseInt(edge.to()) : draft.end(edge.to(), edge.line()),
                            edge.values(),
                            edge.line());
        }
    }

    private void readNode(Item node) {
        Map<String, String> values = node.shape() == Shape.RECORD ? Records.cells(node) : new LinkedHashMap<>();
        if (node.shape() == Shape.LIST && !node.name().isEmpty()) {
            values.put("pos", Records.text(node));
        }
        String id = !node.name().isEmpty()
                ? node.name()
                : node.shape() != Shape.RECORD
                        ? Records.text(node)
                        : Optional.ofNullable(values.remove("id"))
                                .or(() -> Optional.ofNullable(values.remove("key")))
                                .or(() -> take(values, Meaning.ID))
                                .orElse(String.valueOf(ids.size()));
        boolean named = node.shape() == Shape.RECORD
                && node.name().isEmpty()
                && id.equals(String.valueOf(ids.size()))
                && !hasId(node);
        String name = named ? nameIfDistinct(values).orElse(id) : id;
        ids.add(name);
        draft.attributes().describe(draft.declare(name, node.line()), values, node.line());
    }

    private static boolean hasId(Item node) {
        return Records.cells(node).keySet().stream().anyMatch(title -> title.equals("key") || is(title, Meaning.ID));
    }

    /** Links may give such a node by its name. A name that is taken leaves it its number. */
    private Optional<String> nameIfDistinct(Map<String, String> values) {
        return take(values, Meaning.NAME).filter(name -> !name.isEmpty() && !draft.knows(name));
    }

    private Edge edge(Item link) {
        if (link.shape() == Shape.LIST && link.children().size() >= 2) {
            Map<String, String> values = link.children().stream()
                    .skip(2)
                    .findFirst()
                    .map(third -> third.shape() == Shape.RECORD ? Records.cells(third) : Map.of("weight", third.text()))
                    .orElse(Map.of());
            return new Edge(
                    Records.text(link.children().get(0)),
                    Records.text(link.children().get(1)),
                    values,
                    link.line());
        }
        Map<String, String> values = Records.cells(link);
        Supplier<InputException> lacking =
                () -> source.error(link.line(), "a link needs a \"source\" and a \"target\"");
        return new Edge(
                take(values, Meaning.SOURCE).orElseThrow(lacking),
                take(values, Meaning.TARGET).orElseThrow(lacking),
                values,
                link.line());
    }

    private List<Edge> neighbours(Item adjacency) {
        if (adjacency.children().size() != ids.size()) {
            throw source.error(adjacency.line(), "\"adjacency\" needs one list for each node");
        }
        List<Edge> edges = new ArrayList<>();
        for (int node = 0; node < ids.size(); node++) {
            for (Item neighbour : adjacency.children().get(node).children()) {
                if (neighbour.shape() != Shape.RECORD) {
                    throw source.error(neighbour.line(), "a neighbour is written as {\"id\": NAME}");
                }
                Map<String, String> values = Records.cells(neighbour);
                edges.add(new Edge(ids.get(node), take(values, Meaning.ID).orElse(""), values, neighbour.line()));
            }
        }
        return edges;
    }

    private static boolean is(String title, Meaning field) {
        return Meaning.titled(title).filter(known -> known.field() == field).isPresent();
    }

    /** Removes the value with this meaning: that under the field's own word, or else the first. */
    private static Optional<String> take(Map<String, String> values, Meaning field) {
        return Optional.of(field.role())
                .filter(values::containsKey)
                .or(() -> values.keySet().stream()
                        .filter(title -> is(title, field))
                        .min(Comparator.comparing(
                                title -> !Titles.letters(title).endsWith("id"))))
                .map(values::remove);
    }
}
