package org.slotlease.licences;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An element of a POM or of the target platform. */
record Xml(Element element) {
    static Xml read(Path file) throws IOException {
        try {
            return new Xml(DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getDocumentElement());
        } catch (ParserConfigurationException | SAXException failure) {
            throw new IOException(file + ": " + failure.getMessage(), failure);
        }
    }

    /** At any depth. */
    List<Xml> all(String name) {
        NodeList found = element.getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> new Xml((Element) found.item(index)))
                .toList();
    }

    String textOf(String name) {
        return all(name).get(0).element.getTextContent().strip();
    }
}
