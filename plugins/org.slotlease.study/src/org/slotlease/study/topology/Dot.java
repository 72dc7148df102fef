package org.slotlease.study.topology;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotlease.study.check.Limits;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Records;
import org.slotlease.study.text.Words;

/** Graphviz's DOT language. An edge is a link whichever way it points. */
final class Dot {
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final Pattern LABEL_ESCAPE = Pattern.compile("\\\\[\\\\nlr]|&amp;");

    private record Defaults(Map<String, String> nodes, Map<String, String> edges) {}

    private final DataFile source;
    private final DotTokens tokens;
    private final Draft draft;
    private int depth;

    private Dot(DataFile source, Draft draft) {
        this.source = source;
        this.tokens = new DotTokens(source);
        this.draft = draft;
    }

    static void read(DataFile source, Draft draft) {
        new Dot(source, draft).graph();
    }

    private void graph() {
        tokens.skip("strict");
        if (!tokens.skip("digraph")) {
            tokens.require("graph");
        }
        body(new Defaults(Map.of(), Map.of()));
        tokens.skip(";");
        if (!tokens.atEnd()) {
            throw tokens.expected("the end of the file after its one graph");
        }
    }

    /** An optional name and statements in braces. Returns the nodes that they mention. */
    private Set<Integer> body(Defaults outer) {
        if (++depth > Limits.SUBGRAPH_NESTING) {
            throw source.error(
                    tokens.line(), "subgraphs are nested deeper than the limit of " + Limits.SUBGRAPH_NESTING);
        }
        if (!tokens.at("{")) {
            tokens.id();
        }
        tokens.require("{");
        Defaults defaults = new Defaults(new LinkedHashMap<>(outer.nodes()), new LinkedHashMap<>(outer.edges()));
        Set<Integer> members = new LinkedHashSet<>();
        while (!tokens.skip("}")) {
            if (tokens.atEnd()) {
                throw tokens.expected("'}'");
            } else if (tokens.skip("node")) {
                defaults.nodes().putAll(attributes());
            } else if (tokens.skip("edge")) {
                defaults.edges().putAll(attributes());
            } else if (tokens.skip("graph")) {
                attributes();
            } else if (!tokens.skip(";")) {
                members.addAll(statement(defaults));
            }
        }
        depth--;
        return members;
    }

    private Set<Integer> statement(Defaults defaults) {
        int line = tokens.line();
        List<Set<Integer>> chain = new ArrayList<>(List.of(ends(defaults)));
        while (tokens.skip("--") || tokens.skip("->")) {
            chain.add(ends(defaults));
        }
        Map<String, String> attributes = new LinkedHashMap<>(chain.size() > 1 ? defaults.edges() : Map.of());
        attributes.putAll(attributes());
        if (chain.size() == 1) {
            chain.get(0).forEach(node -> describe(node, attributes, line));
        }
        for (int step = 1; step < chain.size(); step++) {
            Set<Integer> right = chain.get(step);
            chain.get(step - 1)
                    .forEach(from -> right.forEach(to -> draft.attributes().link(from, to, attributes, line)));
        }
        return chain.stream().flatMap(Set::stream).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** A subgraph or a list of nodes. An assignment to the graph has no nodes. */
    private Set<Integer> ends(Defaults defaults) {
        if (tokens.skip("subgraph") || tokens.at("{")) {
            return body(defaults);
        }
        Set<Integer> nodes = new LinkedHashSet<>();
        do {
            int line = tokens.line();
            String id = tokens.id();
            if (tokens.skip("=")) {
                tokens.id();
                break;
            }
            // A port says where on the node's shape an edge is drawn.
            while (tokens.skip(":")) {
                tokens.id();
            }
            if (!draft.knows(id)) {
                describe(draft.declare(id, line), defaults.nodes(), line);
            }
            nodes.add(draft.mention(id, line));
        } while (tokens.skip(","));
        return nodes;
    }

    private Map<String, String> attributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        while (tokens.skip("[")) {
            while (!tokens.skip("]")) {
                String name = tokens.id();
                tokens.require("=");
                attributes.put(name, tokens.id());
                if (!tokens.skip(",")) {
                    tokens.skip(";");
                }
            }
        }
        return attributes;
    }

    private void describe(int node, Map<String, String> attributes, int line) {
        Map<String, String> values = new LinkedHashMap<>();
        attributes.forEach((name, value) -> {
            if (name.equalsIgnoreCase("pos")) {
                List<String> axes = Records.axes(value);
                if (axes.size() > AXES.size()) {
                    throw source.error(line, "pos is " + Words.quote(value) + "; write \"x,y\" or \"x,y,z\"");
                }
                IntStream.range(0, axes.size()).forEach(axis -> values.put(AXES.get(axis), axes.get(axis)));
            } else {
                values.put(name, name.equalsIgnoreCase("label") ? labelText(value) : value);
            }
        });
        draft.attributes().describe(node, values, line);
    }

    /** A label that only repeats the node's id is none. */
    private static String labelText(String label) {
        return label.equals("\\N")
                ? ""
                : LABEL_ESCAPE
                        .matcher(label)
                        .replaceAll(escape -> Matcher.quoteReplacement(
                                switch (escape.group()) {
                                    case "\\\\" -> "\\";
                                    case "&amp;" -> "&";
                                    default -> " ";
                                }));
    }
}
