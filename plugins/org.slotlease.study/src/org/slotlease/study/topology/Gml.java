package org.slotlease.study.topology;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Item;
import org.slotlease.study.data.Parts;
import org.slotlease.study.data.Records;
import org.slotlease.study.data.TreeBuilder;
import org.slotlease.study.text.Words;

/** The Graph Modelling Language, as NetworkX, igraph, yEd and the Topology Zoo write it. */
final class Gml {
    static final Pattern START =
            Pattern.compile("(?iU)\\A(?:\\s++|#.*+|```.*+|(?:creator|version)\\h.*+)*+graph\\s*+\\[");

    private static final Pattern TOKEN =
            Pattern.compile("(?U)\\s++|#.*+|```.*+|(\"[^\"]*+\"?|[\\[\\]]|[^\\s\\[\\]\"]++)");
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,6})|#x(\\p{XDigit}{1,5})|(\\w{2,4}));");
    private static final Map<String, String> ENTITIES =
            Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

    private Gml() {}

    static void read(DataFile source, Draft draft) {
        List<Map.Entry<String, Item>> graphs = parse(source)
                .all("graph")
                .map(graph -> Map.entry(
                        graph.child("name")
                                .or(() -> graph.child("label"))
                                .map(Item::text)
                                .orElse(""),
                        graph))
                .toList();
        if (graphs.isEmpty()) {
            throw source.error(1, "GML starts with 'graph ['");
        }
        Item graph = Parts.choose(source, graphs, "graph");
        Groups groups = new Groups(source);
        for (Item node : graph.all("node").toList()) {
            Map<String, String> values = values(node);
            String id = take(source, node, values, "id");
            if (node.text("isGroup").equals("1")) {
                groups.add(id);
            } else {
                draft.attributes().describe(draft.declare(id, node.line()), values, node.line());
            }
        }
        for (Item edge : graph.all("edge").toList()) {
            Map<String, String> values = values(edge);
            groups.link(
                    draft,
                    take(source, edge, values, "source"),
                    take(source, edge, values, "target"),
                    values,
                    edge.line());
        }
    }

    /** How it is drawn is one value that is not read. */
    private static Map<String, String> values(Item element) {
        Map<String, String> values = Records.cells(element);
        if (values.keySet().removeIf(title -> title.matches("(?i)(label)?graphics .*"))) {
            values.put("graphics", "");
        }
        return values;
    }

    private static String take(DataFile source, Item element, Map<String, String> values, String key) {
        Item value = element.child(key)
                .orElseThrow(() -> source.error(element.line(), "the " + element.name() + " needs its '" + key + "'"));
        values.remove(value.name());
        return value.text();
    }

    private static Item parse(DataFile source) {
        TreeBuilder tree = new TreeBuilder(source);
        Matcher tokens = TOKEN.matcher(source.text());
        int line = 1;
        String key = "";
        while (tokens.find()) {
            String token = tokens.group(1);
            if (token != null && key.isEmpty()) {
                key = keyOrEnd(source, tree, token, line);
            } else if (token != null) {
                if (token.equals("[")) {
                    tree.open(key, Item.Shape.RECORD, line);
                } else {
                    tree.add(Item.value(key, value(source, key, token, line), line));
                }
                key = "";
            }
            line += (int)
                    tokens.group().chars().filter(letter -> letter == '\n').count();
        }
        if (!tree.isAtTop() || !key.isEmpty()) {
            throw source.error(line, "the GML ends before its last ']'; is the file cut short?");
        }
        return tree.document();
    }

    /** Empty if the token closes a record. */
    private static String keyOrEnd(DataFile source, TreeBuilder tree, String token, int line) {
        if (token.equals("]") && !tree.isAtTop()) {
            tree.close();
            return "";
        }
        if (!Character.isLetter(token.charAt(0)) && token.charAt(0) != '_') {
            throw source.error(line, "expected a key such as 'node' but found " + Words.quote(token));
        }
        return token;
    }

    private static String value(DataFile source, String key, String token, int line) {
        if (token.equals("]")) {
            throw source.error(line, Words.quote(key) + " has no value");
        }
        if (!token.startsWith("\"")) {
            return token;
        }
        if (token.length() == 1 || !token.endsWith("\"")) {
            throw source.error(line, "a quotation mark is never closed");
        }
        return ENTITY.matcher(token.substring(1, token.length() - 1))
                .replaceAll(entity -> Matcher.quoteReplacement(
                        entity.group(3) != null
                                ? ENTITIES.getOrDefault(entity.group(3), entity.group())
                                : Character.toString(
                                        entity.group(1) != null
                                                ? Integer.parseInt(entity.group(1))
                                                : Integer.parseInt(entity.group(2), 16))));
    }
}
