package org.slotlease.study.topology;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Item;
import org.slotlease.study.data.Parts;

/** GraphML, with yEd's labels and groups. */
final class GraphMl {
    private record Key(String title, String owner, Optional<String> fallback) {
        boolean isFor(String element) {
            return owner.isEmpty() || owner.equals("all") || owner.equals(element);
        }
    }

    private final DataFile source;
    private final Draft draft;
    private final Map<String, Key> keys = new LinkedHashMap<>();
    private final Groups groups;
    private final List<Item> edges = new ArrayList<>();

    private GraphMl(DataFile source, Draft draft) {
        this.source = source;
        this.draft = draft;
        groups = new Groups(source);
    }

    static void read(DataFile source, Draft draft) {
        new GraphMl(source, draft).read(source.tree());
    }

    private void read(Item root) {
        root.all("key")
                .filter(key -> key.text("yfiles.type").isEmpty())
                .forEach(key -> keys.put(
                        required(key, "id"),
                        new Key(
                                key.child("attr.name").map(Item::text).orElse(key.text("id")),
                                key.text("for"),
                                key.child("default").map(Item::text))));
        List<Map.Entry<String, Item>> graphs = root.all("graph")
                .map(graph -> Map.entry(graph.text("id"), graph))
                .toList();
        if (!graphs.isEmpty()) {
            readNodes(Parts.choose(source, graphs, "graph"));
        }
        // An edge may stand before its nodes.
        for (Item edge : edges) {
            groups.link(draft, required(edge, "source"), required(edge, "target"), values(edge), edge.line());
        }
    }

    private void readNodes(Item graph) {
        for (Item item : graph.children()) {
            switch (item.name()) {
                case "node" -> readNode(item);
                case "edge" -> edges.add(item);
                case "hyperedge" ->
                    throw source.error(item.line(), "a link has two ends; replace the hyperedge with edges");
                default -> {}
            }
        }
    }

    private void readNode(Item node) {
        if (node.child("yfiles.foldertype").isPresent()) {
            groups.add(required(node, "id"));
        } else {
            int index = draft.declare(required(node, "id"), node.line());
            draft.attributes().describe(index, values(node), node.line());
            node.all("data")
                    .flatMap(data -> data.find("NodeLabel").stream())
                    .forEach(label -> draft.set(index, Meaning.NAME, label.text(), label.line()));
        }
        node.all("graph").forEach(this::readNodes);
    }

    private Map<String, String> values(Item element) {
        Map<String, String> values = new LinkedHashMap<>();
        keys.values().stream()
                .filter(key -> key.isFor(element.name()))
                .forEach(key -> key.fallback().ifPresent(fallback -> values.put(key.title(), fallback)));
        element.all("data")
                .forEach(data -> Optional.ofNullable(keys.get(data.text("key")))
                        .filter(key -> key.isFor(element.name()))
                        .ifPresent(key -> values.put(key.title(), data.text())));
        return values;
    }

    private String required(Item element, String name) {
        return element.child(name)
                .map(Item::text)
                .orElseThrow(() -> source.error(element.line(), "the element needs the attribute '" + name + "'"));
    }
}
