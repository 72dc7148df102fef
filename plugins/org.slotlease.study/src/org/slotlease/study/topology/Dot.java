package org.slotlease.study.topology;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Graphviz's DOT language. An edge is a link whichever way it points. */
final class Dot {
    private static final int MAX_DEPTH = 100;
    private static final Pattern LABEL_ESCAPE = Pattern.compile("\\\\[\\\\nlr]|&amp;");

    private final Source source;
    private final DotTokens tokens;
    private final Draft draft;
    private int depth;

    private Dot(Source source) {
        this.source = source;
        this.tokens = new DotTokens(source);
        this.draft = new Draft(source);
    }

    static ImportedTopology read(Source source) {
        return new Dot(source).graph();
    }

    private ImportedTopology graph() {
        tokens.skip("strict");
        if (!tokens.skip("digraph")) {
            tokens.require("graph");
        }
        body(Map.of());
        tokens.skip(";");
        if (!tokens.atEnd()) {
            throw tokens.expected("the end of the file after its one graph");
        }
        return draft.finish(true);
    }

    /** An optional name and statements in braces. Returns the nodes that they mention. */
    private Set<Integer> body(Map<String, String> outerDefaults) {
        if (++depth > MAX_DEPTH) {
            throw source.error(tokens.line(), "subgraphs are nested deeper than the limit of " + MAX_DEPTH);
        }
        if (!tokens.at("{")) {
            tokens.id();
        }
        tokens.require("{");
        Map<String, String> defaults = new LinkedHashMap<>(outerDefaults);
        Set<Integer> members = new LinkedHashSet<>();
        while (!tokens.skip("}")) {
            if (tokens.atEnd()) {
                throw tokens.expected("'}'");
            } else if (tokens.skip("node")) {
                defaults.putAll(attributes());
            } else if (tokens.skip("edge") || tokens.skip("graph")) {
                attributes();
            } else if (!tokens.skip(";")) {
                members.addAll(statement(defaults));
            }
        }
        depth--;
        return members;
    }

    private Set<Integer> statement(Map<String, String> defaults) {
        int line = tokens.line();
        Set<Integer> left = ends(defaults);
        Set<Integer> members = new LinkedHashSet<>(left);
        boolean linked = false;
        while (tokens.skip("--") || tokens.skip("->")) {
            Set<Integer> right = ends(defaults);
            left.forEach(from -> right.forEach(to -> draft.link(from, to, 1, line)));
            members.addAll(right);
            left = right;
            linked = true;
        }
        Map<String, String> attributes = attributes();
        if (!linked) {
            members.forEach(node -> describe(node, attributes, line));
        }
        return members;
    }

    /** A subgraph or a list of nodes. An assignment to the graph has no nodes. */
    private Set<Integer> ends(Map<String, String> defaults) {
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
                describe(draft.declare(id, line), defaults, line);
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
                String value = tokens.id();
                if (name.equalsIgnoreCase("pos") || Field.titled(name).isPresent()) {
                    attributes.put(name, value);
                }
                if (!tokens.skip(",")) {
                    tokens.skip(";");
                }
            }
        }
        return attributes;
    }

    private void describe(int node, Map<String, String> attributes, int line) {
        attributes.forEach((name, value) -> {
            if (name.equalsIgnoreCase("pos")) {
                place(node, value, line);
            } else if (name.equalsIgnoreCase("label")) {
                draft.set(node, Field.NAME, labelText(value), line);
            } else {
                draft.set(node, Field.titled(name).orElseThrow(), value, line);
            }
        });
    }

    private void place(int node, String position, int line) {
        String[] axes = position.replace("!", "").split(",", -1);
        if (axes.length > 3) {
            throw source.error(line, "pos is " + Source.quote(position) + "; write \"x,y\" or \"x,y,z\"");
        }
        Field[] fields = {Field.X, Field.Y, Field.Z};
        for (int axis = 0; axis < axes.length; axis++) {
            draft.set(node, fields[axis], axes[axis], line);
        }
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
