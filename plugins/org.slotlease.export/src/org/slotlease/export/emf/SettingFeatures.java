package org.slotlease.export.emf;

import static org.eclipse.emf.ecore.EcorePackage.Literals.EBOOLEAN;
import static org.eclipse.emf.ecore.EcorePackage.Literals.EDOUBLE;
import static org.eclipse.emf.ecore.EcorePackage.Literals.EINT;
import static org.eclipse.emf.ecore.EcorePackage.Literals.ELONG;
import static org.eclipse.emf.ecore.EcorePackage.Literals.ESTRING;
import static org.slotlease.export.emf.EcoreBuilder.many;
import static org.slotlease.export.emf.EcoreBuilder.part;
import static org.slotlease.export.emf.EcoreBuilder.reference;
import static org.slotlease.export.emf.EcoreBuilder.required;
import static org.slotlease.export.emf.EcoreBuilder.typeName;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;
import org.slotlease.study.text.Numbers;

/** Makes a setting's feature from its declaration, and the classes of its value from the records that hold it. */
final class SettingFeatures {
    static final String KEY = "key";
    static final String VALUE = "value";

    private static final Map<Class<?>, EDataType> PLAIN = Map.of(
            double.class,
            EDOUBLE,
            Double.class,
            EDOUBLE,
            OptionalDouble.class,
            EDOUBLE,
            int.class,
            EINT,
            Integer.class,
            EINT,
            OptionalInt.class,
            EINT,
            long.class,
            ELONG,
            boolean.class,
            EBOOLEAN,
            String.class,
            ESTRING);

    private final EcoreBuilder builder;
    private final Map<Class<?>, EClass> records = new HashMap<>();

    SettingFeatures(EcoreBuilder builder) {
        this.builder = builder;
    }

    void add(EClass owner, Setting setting, boolean isRequired) {
        EStructuralFeature feature = switch (setting.form()) {
            case AMOUNT -> part(owner, setting.keyword(), setting.dimension() == Dimension.COUNT ? ELONG : EDOUBLE, "");
            case WORD -> part(owner, setting.keyword(), words(setting), "");
            case NAME -> part(owner, setting.keyword(), ESTRING, "");
            case FLAG -> part(owner, setting.keyword(), EBOOLEAN, "");
            case CLASS_NAME -> reference(owner, setting.keyword(), existing(Metamodel.NODE_CLASS), "");
            case SPAN -> holding(owner, setting, Value.Span.class);
            case SIZE -> holding(owner, setting, Value.Pair.class);
            case TRAFFIC -> holding(owner, setting, Value.Traffic.class);
            case CHANGES -> holding(owner, setting, Value.RateChanges.class);
            case TRACKS -> holding(owner, setting, Value.Tracks.class);
            case POPULATION -> holding(owner, setting, Value.Population.class);
            case NODES -> holding(owner, setting, Value.Nodes.class);
            case LINKS -> holding(owner, setting, Value.Links.class);
        };
        feature.setLowerBound(isRequired ? 1 : 0);
        EcoreUtil.setDocumentation(feature, setting.description());
        if (setting.bounds().max() > setting.bounds().min()) {
            EcoreUtil.setAnnotation(
                    feature,
                    Metamodel.NAMESPACE,
                    "min",
                    Numbers.exact(setting.bounds().min()));
            EcoreUtil.setAnnotation(
                    feature,
                    Metamodel.NAMESPACE,
                    "max",
                    Numbers.exact(setting.bounds().max()));
        }
        if (setting.dimension().needsUnit()) {
            EcoreUtil.setAnnotation(
                    feature,
                    Metamodel.NAMESPACE,
                    "unit",
                    setting.dimension().unitFor(1).symbol());
        }
    }

    private EClass existing(String name) {
        return (EClass) builder.ePackage().getEClassifier(name);
    }

    /** Several kinds may have the setting, and share its words. */
    private EClassifier words(Setting setting) {
        return choice(typeName(setting.section().keyword(), setting.keyword()), setting.words());
    }

    private EClassifier choice(String name, List<String> words) {
        return builder.ePackage().getEClassifiers().stream()
                .filter(known -> known.getName().equals(name))
                .findFirst()
                .orElseGet(() -> builder.eEnum(name, words));
    }

    /** A record of one part, such as a list of nodes, is just that part. */
    private EStructuralFeature holding(EClass owner, Setting setting, Class<? extends Value> type) {
        RecordComponent[] parts = type.getRecordComponents();
        return feature(owner, setting.keyword(), parts.length == 1 ? parts[0].getGenericType() : type, setting);
    }

    private EStructuralFeature feature(EClass owner, String name, Type type, Setting setting) {
        if (!(type instanceof ParameterizedType generic)) {
            return part(owner, name, classifier((Class<?>) type, setting), "");
        }
        Type[] arguments = generic.getActualTypeArguments();
        if (generic.getRawType() == Map.class) {
            EClass entry = builder.eClass(owner.getName() + typeName(name, "entry"), "");
            required(feature(entry, KEY, arguments[0], setting));
            feature(entry, VALUE, arguments[1], setting);
            return many(part(owner, name, entry, ""));
        }
        EStructuralFeature inner = feature(owner, name, arguments[0], setting);
        return generic.getRawType() == Optional.class ? inner : many(inner);
    }

    private EClassifier classifier(Class<?> type, Setting setting) {
        if (PLAIN.containsKey(type)) {
            return PLAIN.get(type);
        }
        if (type.isEnum()) {
            return choice(
                    type.getSimpleName(),
                    Stream.of(type.getEnumConstants()).map(String::valueOf).toList());
        }
        if (!records.containsKey(type)) {
            records.put(type, builder.eClass(type.getSimpleName(), ""));
            Stream.of(type.getRecordComponents())
                    .forEach(component -> addComponent(records.get(type), component, setting));
        }
        return records.get(type);
    }

    /** A name that stands for a class or a node becomes a reference. */
    private void addComponent(EClass owner, RecordComponent component, Setting setting) {
        String name = nameOf(component);
        Class<?> holder = component.getDeclaringRecord();
        if (!name.equals(component.getName())) {
            required(reference(owner, name, existing(Metamodel.NODE_CLASS), ""));
        } else if (holder == Value.StatedLink.class
                && List.of("first", "second").contains(name)) {
            required(reference(owner, name, existing(Metamodel.NODE), ""));
        } else if (holder == Value.Traffic.class && name.equals("process")) {
            required(part(owner, name, words(setting), ""));
        } else {
            feature(owner, name, component.getGenericType(), setting)
                    .setLowerBound(component.getType().isPrimitive() ? 1 : 0);
        }
    }

    static String nameOf(RecordComponent component) {
        return component.getName().equals("className") ? "nodeClass" : component.getName();
    }
}
