package org.slotlease.export.emf;

import static org.eclipse.emf.ecore.EcorePackage.Literals.EDOUBLE;
import static org.eclipse.emf.ecore.EcorePackage.Literals.EINT;
import static org.eclipse.emf.ecore.EcorePackage.Literals.ESTRING;
import static org.slotlease.export.emf.EcoreBuilder.many;
import static org.slotlease.export.emf.EcoreBuilder.part;
import static org.slotlease.export.emf.EcoreBuilder.reference;
import static org.slotlease.export.emf.EcoreBuilder.required;
import static org.slotlease.export.emf.EcoreBuilder.typeName;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;

/** The Ecore of a scenario. All but the network that is drawn from it follows from the settings' declarations. */
final class Metamodel {
    static final String NAME = "slotlease";
    static final String NAMESPACE = "urn:slotlease:instance:1";
    static final String SCENARIO = "Scenario";
    static final String NODE_CLASS = "NodeClass";
    static final String NETWORK = "Network";
    static final String NODE = "Node";
    static final String LINK = "Link";
    static final String CELL = "Cell";

    private final EcoreBuilder builder = new EcoreBuilder(EcoreFactory.eINSTANCE.createEPackage());

    private Metamodel() {}

    static EPackage create() {
        return new Metamodel().build();
    }

    /** The class of a block of this kind. */
    static String typeOf(Section section, String kind) {
        return section == Section.CLASS ? NODE_CLASS : typeName(kind, section.keyword());
    }

    private EPackage build() {
        EPackage ePackage = builder.ePackage();
        ePackage.setName(NAME);
        ePackage.setNsPrefix(NAME);
        ePackage.setNsURI(NAMESPACE);
        EClass scenario = builder.eClass(SCENARIO, "One replication of a scenario at one sweep point.");
        required(part(scenario, "name", ESTRING, ""));
        required(part(scenario, "point", EINT, "The sweep point, from 0."));
        required(part(scenario, "replication", EINT, "From 0."));
        EClass nodeClass = builder.eClass(NODE_CLASS, Section.CLASS.description());
        required(part(nodeClass, "name", ESTRING, ""));
        many(part(scenario, "classes", nodeClass, ""));
        required(part(scenario, "network", network(nodeClass), ""));
        SettingFeatures features = new SettingFeatures(builder);
        Section.CLASS.settings().forEach(setting -> features.add(nodeClass, setting, setting.isRequiredFor("")));
        Section.OF_SCENARIO.forEach(
                section -> required(part(scenario, section.keyword(), block(section, features), "")));
        return ePackage;
    }

    /** Each kind is a subclass, with the settings that not all kinds have, or that not all need. */
    private EClass block(Section section, SettingFeatures features) {
        EClass block = builder.eClass(typeOf(section, ""), section.description());
        block.setAbstract(!section.kinds().isEmpty());
        List<Setting> common = section.settings().stream()
                .filter(setting -> section.kindNames().stream()
                        .allMatch(kind -> setting.appliesTo(kind) && !setting.isRequiredFor(kind)))
                .toList();
        common.forEach(setting -> features.add(block, setting, setting.isRequiredFor("")));
        for (Section.Kind kind : section.kinds()) {
            EClass special = builder.eClass(typeOf(section, kind.name()), kind.description());
            special.getESuperTypes().add(block);
            section.settings().stream()
                    .filter(setting -> setting.appliesTo(kind.name()) && !common.contains(setting))
                    .forEach(setting -> features.add(special, setting, setting.isRequiredFor(kind.name())));
        }
        return block;
    }

    private EClass network(EClass nodeClass) {
        EClass network = builder.eClass(NETWORK, "The nodes and links that this replication draws, and their frame.");
        required(part(network, "slots", EINT, "The slots of a frame."));
        required(part(network, "slotLength", EDOUBLE, "In seconds."));
        EClass node = node(nodeClass);
        many(part(network, "nodes", node, "In the order of their numbers."));
        EClass link = builder.eClass(LINK, "Two nodes that hear each other.");
        EReference ends = reference(link, "ends", node, "");
        ends.setLowerBound(2);
        ends.setUpperBound(2);
        required(part(link, "delivery", EDOUBLE, "The mean share of packets that cross it."));
        many(part(network, "links", link, ""));
        return network;
    }

    private EClass node(EClass nodeClass) {
        EClass node = builder.eClass(NODE, "A node, with what it drew from its class's ranges.");
        required(part(node, "name", ESTRING, ""));
        required(reference(node, "nodeClass", nodeClass, ""));
        for (String axis : List.of("x", "y", "z")) {
            part(node, axis, EDOUBLE, "In metres. Unset in a network without positions.");
        }
        required(part(node, "rate", EDOUBLE, "The packets that it senses in a second, on average."));
        required(part(node, "buffer", EINT, Setting.BUFFER.description()));
        required(part(node, "forward", EINT, "The packets that it can hold for others."));
        reference(node, "parent", node, "Its next hop to a gateway at the start.");
        EClass cell = builder.eClass(CELL, "A slot of the frame, and a channel offset.");
        required(part(cell, "slot", EINT, "From 0."));
        required(part(cell, "offset", EINT, ""));
        many(part(node, "cells", cell, "Those in which it may send from the start."));
        return node;
    }
}
