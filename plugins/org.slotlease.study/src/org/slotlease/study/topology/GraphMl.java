package org.slotlease.study.topology;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.slotlease.study.text.InputException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** GraphML, with yEd's labels. Reading it never opens another file or address. */
final class GraphMl extends DefaultHandler2 {
    private record Edge(String from, String to, int line) {}

    private final Source source;
    private final Draft draft;
    private final int skippedLines;
    private final Map<String, Field.Title> keys = new HashMap<>();
    private final Map<Field.Title, String> defaults = new HashMap<>();
    private final Deque<String> elements = new ArrayDeque<>();
    private final Deque<Integer> nodes = new ArrayDeque<>();
    private final List<Edge> edges = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private Optional<Field.Title> key = Optional.empty();
    private Locator locator;
    private int graphs;

    private GraphMl(Source source, int skippedLines) {
        this.source = source;
        this.draft = new Draft(source);
        this.skippedLines = skippedLines;
    }

    static ImportedTopology read(Source source) {
        // XML forbids the blank lines that editors leave above its declaration.
        String xml = source.text().stripLeading();
        GraphMl handler = new GraphMl(source, source.lineAt(source.text().length() - xml.length()) - 1);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            XMLReader reader = factory.newSAXParser().getXMLReader();
            reader.setContentHandler(handler);
            reader.setErrorHandler(handler);
            reader.setProperty("http://xml.org/sax/properties/declaration-handler", handler);
            reader.parse(new InputSource(new StringReader(xml)));
        } catch (SAXParseException malformed) {
            int line = Math.max(1, malformed.getLineNumber()) + handler.skippedLines;
            throw source.error(line, "this is not well-formed XML: " + malformed.getMessage());
        } catch (SAXException | IOException | ParserConfigurationException failure) {
            throw source.error(1, "the XML cannot be read: " + failure.getMessage());
        }
        return handler.finish();
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void internalEntityDecl(String name, String value) {
        throw refusal(name);
    }

    @Override
    public void externalEntityDecl(String name, String publicId, String systemId) {
        throw refusal(name);
    }

    @Override
    public void skippedEntity(String name) {
        throw refusal(name);
    }

    @Override
    public void startElement(String namespace, String name, String qualifiedName, Attributes attributes) {
        if (elements.isEmpty() && !name.equals("graphml")) {
            throw source.error(line(), "this XML is not GraphML: it starts with " + Source.quote(name));
        }
        switch (name) {
            case "key" -> declareKey(attributes);
            case "graph" -> {
                if (elements.size() == 1 && ++graphs > 1) {
                    throw source.error(line(), "a second graph starts here; keep one graph in a file");
                }
            }
            case "node" -> {
                int node = draft.declare(required(attributes, "id"), line());
                defaults.forEach((title, value) -> draft.set(node, title, value, line()));
                nodes.push(node);
            }
            case "edge" -> edges.add(new Edge(required(attributes, "source"), required(attributes, "target"), line()));
            case "hyperedge" -> throw source.error(line(), "a link has two ends; replace the hyperedge with edges");
            case "data" -> key = Optional.ofNullable(keys.get(attributes.getValue("key")));
            default -> {}
        }
        if (!"NodeLabel".equals(elements.peek())) {
            text.setLength(0);
        }
        elements.push(name);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    public void endElement(String namespace, String name, String qualifiedName) {
        elements.pop();
        if (name.equals("node")) {
            nodes.pop();
        } else if (name.equals("default")) {
            key.ifPresent(title -> defaults.put(title, text.toString()));
        } else if (name.equals("data") && "node".equals(elements.peek())) {
            key.ifPresent(title -> draft.set(nodes.element(), title, text.toString(), line()));
        } else if (name.equals("NodeLabel") && !nodes.isEmpty()) {
            draft.set(nodes.element(), Field.NAME, text.toString(), line());
        }
    }

    private void declareKey(Attributes attributes) {
        String id = required(attributes, "id");
        boolean forNodes = List.of("node", "all").contains(Objects.toString(attributes.getValue("for"), "all"));
        key = Field.titled(Objects.toString(attributes.getValue("attr.name"), id))
                .filter(title -> forNodes);
        key.ifPresent(title -> keys.put(id, title));
    }

    /** An edge may stand before its nodes. */
    private ImportedTopology finish() {
        edges.forEach(edge -> draft.link(end(edge.from(), edge.line()), end(edge.to(), edge.line()), 1, edge.line()));
        return draft.finish(true);
    }

    private int end(String id, int line) {
        if (!draft.knows(id)) {
            throw source.error(line, "the edge ends at " + Source.quote(id) + ", but no node has that id");
        }
        return draft.mention(id, line);
    }

    private String required(Attributes attributes, String name) {
        return Optional.ofNullable(attributes.getValue(name))
                .orElseThrow(() -> source.error(line(), "the element needs the attribute '" + name + "'"));
    }

    private InputException refusal(String entity) {
        return source.error(line(), "XML entities are not read; replace " + Source.quote(entity) + " with its text");
    }

    private int line() {
        return locator.getLineNumber() + skippedLines;
    }
}
