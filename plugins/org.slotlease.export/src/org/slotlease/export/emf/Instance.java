package org.slotlease.export.emf;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Position;
import org.slotlease.study.plan.Point;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Value;

/** Fills a {@link Metamodel} with one point's settings and the network that one replication draws from them. */
final class Instance {
    private final EPackage metamodel;
    private final UnaryOperator<String> spelling;
    private final Map<String, EObject> classes = new LinkedHashMap<>();
    private final Map<String, EObject> nodes = new LinkedHashMap<>();

    /** Every text goes through {@code spelling}. */
    Instance(EPackage metamodel, UnaryOperator<String> spelling) {
        this.metamodel = metamodel;
        this.spelling = spelling;
    }

    EObject of(Study study, int pointIndex, Network network) {
        Point point = study.points().get(pointIndex);
        point.classes().keySet().forEach(name -> classes.put(name, create(Metamodel.NODE_CLASS, Map.of("name", name))));
        EObject scenario = create(
                Metamodel.SCENARIO,
                Map.of(
                        "name",
                        study.name(),
                        "point",
                        pointIndex,
                        "replication",
                        network.streams().replication(),
                        "classes",
                        classes.values(),
                        "network",
                        network(network)));
        point.classes().forEach((name, block) -> fill(classes.get(name), block));
        point.blocks()
                .forEach((section, block) -> put(
                        scenario,
                        section.keyword(),
                        fill(create(Metamodel.typeOf(section, block.kind()), Map.of()), block)));
        return scenario;
    }

    /** What can be referred to, by an id that is short and that no name can spoil. */
    Map<EObject, String> ids() {
        Map<EObject, String> ids = new LinkedHashMap<>();
        classes.values().forEach(nodeClass -> ids.put(nodeClass, "c" + ids.size()));
        nodes.values().forEach(node -> ids.put(node, "n" + (ids.size() - classes.size())));
        return ids;
    }

    private EObject fill(EObject target, Block block) {
        block.values().forEach((setting, value) -> put(target, setting.keyword(), value));
        return target;
    }

    private EObject network(Network network) {
        List<EObject> numbered = IntStream.range(0, network.size())
                .mapToObj(node -> node(network, node))
                .toList();
        List<EObject> links = new ArrayList<>();
        double[][] losses = network.linkLosses();
        for (int node = 0; node < network.size(); node++) {
            nodes.put(network.name(node), numbered.get(node));
            int parent = network.routes().preferredParent(node);
            if (parent >= 0) {
                put(numbered.get(node), "parent", numbered.get(parent));
            }
            int[] neighbours = network.graph().neighbours(node);
            for (int rank = 0; rank < neighbours.length; rank++) {
                if (neighbours[rank] > node) {
                    links.add(create(
                            Metamodel.LINK,
                            Map.of(
                                    "ends",
                                    List.of(numbered.get(node), numbered.get(neighbours[rank])),
                                    "delivery",
                                    1 - losses[node][rank])));
                }
            }
        }
        return create(
                Metamodel.NETWORK,
                Map.of(
                        "slots",
                        network.frame().slots(),
                        "slotLength",
                        network.frame().slotSeconds(),
                        "nodes",
                        numbered,
                        "links",
                        links));
    }

    private EObject node(Network network, int index) {
        EObject node = create(
                Metamodel.NODE,
                Map.of(
                        "name",
                        network.name(index),
                        "nodeClass",
                        network.trafficClass(index).name(),
                        "rate",
                        network.rate(index),
                        "buffer",
                        network.buffer(index),
                        "forward",
                        network.forwardBuffer(index),
                        "cells",
                        network.cells(index)));
        if (!network.layout().positions().isEmpty()) {
            Position at = network.layout().positions().get(index);
            Map.of("x", at.x(), "y", at.y(), "z", at.z()).forEach((axis, metres) -> put(node, axis, metres));
        }
        return node;
    }

    private EObject create(String type, Map<String, Object> parts) {
        EObject made = EcoreUtil.create((EClass) metamodel.getEClassifier(type));
        parts.forEach((name, value) -> put(made, name, value));
        return made;
    }

    private void put(EObject owner, String name, Object value) {
        EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
        List<Object> items = items(value)
                .flatMap(item -> converted(item, feature.getEType()).stream())
                .toList();
        if (!items.isEmpty()) {
            owner.eSet(feature, feature.isMany() ? items : items.get(0));
        }
    }

    /** What a list, a map, an optional or a value of one part holds. */
    private static Stream<?> items(Object value) {
        if (value instanceof Value && value.getClass().getRecordComponents().length == 1) {
            return items(read(value.getClass().getRecordComponents()[0], value));
        } else if (value instanceof Collection<?> list) {
            return list.stream();
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream();
        } else if (value instanceof OptionalInt number) {
            return number.stream().boxed();
        } else if (value instanceof OptionalDouble number) {
            return number.stream().boxed();
        }
        return value instanceof Optional<?> optional ? optional.stream() : Stream.of(value);
    }

    /** Empty for a default class that no node has, and that the point therefore lacks. */
    private Optional<Object> converted(Object item, EClassifier type) {
        if (type instanceof EEnum words) {
            return Optional.of(words.getEEnumLiteral(item.toString()));
        } else if (item instanceof String text) {
            return type instanceof EClass
                    ? Optional.ofNullable((type.getName().equals(Metamodel.NODE) ? nodes : classes).get(text))
                    : Optional.of(spelling.apply(text));
        } else if (item instanceof Map.Entry<?, ?> entry) {
            return Optional.of(create(
                    type.getName(),
                    Map.of(SettingFeatures.KEY, entry.getKey(), SettingFeatures.VALUE, entry.getValue())));
        } else if (item instanceof Record) {
            return Optional.of(create(
                    type.getName(),
                    Stream.of(item.getClass().getRecordComponents())
                            .collect(Collectors.toMap(SettingFeatures::nameOf, component -> read(component, item)))));
        }
        return Optional.of(type == EcorePackage.Literals.ELONG ? (Object) ((Number) item).longValue() : item);
    }

    private static Object read(RecordComponent component, Object holder) {
        try {
            return component.getAccessor().invoke(holder);
        } catch (ReflectiveOperationException notPublic) {
            throw new IllegalStateException(notPublic);
        }
    }
}
