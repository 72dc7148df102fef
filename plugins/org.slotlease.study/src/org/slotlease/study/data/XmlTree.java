package org.slotlease.study.data;

import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Words;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** XML as items, without namespace prefixes. Reading it never opens another file or address. */
final class XmlTree extends DefaultHandler2 {
    static final Pattern START = Pattern.compile("\\s*+<(\\?xml|!|(\\w+:)?(graphml|kml|gpx|simconf|gexf)\\b)");

    private final DataFile source;
    private final TreeBuilder tree;
    private final int skippedLines;
    private Locator locator;

    private XmlTree(DataFile source, int skippedLines) {
        this.source = source;
        this.tree = new TreeBuilder(source);
        this.skippedLines = skippedLines;
    }

    /** The root element. */
    static Item of(DataFile source, String text) {
        // XML forbids the blank lines that editors leave above its declaration.
        String xml = text.stripLeading();
        XmlTree handler = new XmlTree(source, DataFile.lineIn(text, text.length() - xml.length()) - 1);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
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
        return handler.tree.document().children().get(0);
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
    public void startElement(String namespace, String localName, String name, Attributes attributes) {
        tree.open(withoutPrefix(name), Item.Shape.RECORD, line());
        for (int index = 0; index < attributes.getLength(); index++) {
            tree.add(Item.value(withoutPrefix(attributes.getQName(index)), attributes.getValue(index), line()));
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        tree.append(characters, start, length);
    }

    @Override
    public void endElement(String namespace, String localName, String name) {
        tree.close();
    }

    /** Published maps often use prefixes that they never declare, so namespaces are not checked. */
    private static String withoutPrefix(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    private InputException refusal(String entity) {
        return source.error(line(), "XML entities are not read; replace " + Words.quote(entity) + " with its text");
    }

    private int line() {
        return locator.getLineNumber() + skippedLines;
    }
}
