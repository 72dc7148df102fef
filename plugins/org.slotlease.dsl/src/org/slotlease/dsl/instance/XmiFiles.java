package org.slotlease.dsl.instance;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.slotlease.engine.network.Network;
import org.slotlease.study.plan.Study;

/** A scenario as a typed EMF model, and the Ecore that the model names as its schema. */
public final class XmiFiles {
    private static final String ECORE = Metamodel.NAME + ".ecore";

    private XmiFiles() {}

    /** Their texts by their names. {@code spelling} must leave only what XML can hold. */
    public static Map<String, String> of(Study study, int point, Network network, UnaryOperator<String> spelling) {
        EPackage metamodel = Metamodel.create();
        XMLResource ecore = (XMLResource) new EcoreResourceFactoryImpl().createResource(beside(ECORE));
        ecore.getContents().add(metamodel);
        String name = study.name() + ".xmi";
        XMLResource xmi = new XMIResourceImpl(beside(name));
        Instance instance = new Instance(metamodel, spelling);
        xmi.getContents().add(instance.of(study, point, network));
        instance.ids().forEach(xmi::setID);
        return Map.of(ECORE, text(ecore), name, text(xmi));
    }

    /** Only between absolute addresses does EMF write a relative one. Nothing is written there. */
    private static URI beside(String name) {
        return URI.createURI("export:/folder").appendSegment(URI.encodeSegment(name, false));
    }

    private static String text(XMLResource resource) {
        StringWriter text = new StringWriter();
        try {
            resource.save(
                    text,
                    Map.of(
                            XMLResource.OPTION_ENCODING,
                            "UTF-8",
                            XMLResource.OPTION_SCHEMA_LOCATION,
                            true,
                            XMLResource.OPTION_LINE_DELIMITER,
                            "\n"));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }
}
