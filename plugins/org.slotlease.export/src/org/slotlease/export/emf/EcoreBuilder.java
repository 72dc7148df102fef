package org.slotlease.export.emf;

import com.google.common.base.CaseFormat;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.ETypedElement;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Adds documented classes and features to a package. */
record EcoreBuilder(EPackage ePackage) {
    private static final EcoreFactory ECORE = EcoreFactory.eINSTANCE;

    /** "random" and "topology" give RandomTopology. */
    static String typeName(String... words) {
        return CaseFormat.LOWER_UNDERSCORE.to(CaseFormat.UPPER_CAMEL, String.join("_", words));
    }

    EClass eClass(String name, String description) {
        EClass type = ECORE.createEClass();
        ePackage.getEClassifiers().add(described(type, name, description));
        return type;
    }

    EEnum eEnum(String name, List<String> words) {
        EEnum type = described(ECORE.createEEnum(), name, "");
        for (String word : words) {
            EEnumLiteral literal = described(ECORE.createEEnumLiteral(), word, "");
            literal.setValue(type.getELiterals().size());
            type.getELiterals().add(literal);
        }
        ePackage.getEClassifiers().add(type);
        return type;
    }

    /** An attribute, or a part that its owner contains. An attribute that is set is saved even if it is the default. */
    static EStructuralFeature part(EClass owner, String name, EClassifier type, String description) {
        if (type instanceof EClass contained) {
            EReference reference = reference(owner, name, contained, description);
            reference.setContainment(true);
            return reference;
        }
        EAttribute attribute = described(ECORE.createEAttribute(), name, description);
        attribute.setEType(type);
        attribute.setUnsettable(true);
        owner.getEStructuralFeatures().add(attribute);
        return attribute;
    }

    static EReference reference(EClass owner, String name, EClass type, String description) {
        EReference reference = described(ECORE.createEReference(), name, description);
        reference.setEType(type);
        owner.getEStructuralFeatures().add(reference);
        return reference;
    }

    static EStructuralFeature required(EStructuralFeature feature) {
        feature.setLowerBound(1);
        return feature;
    }

    /** A list of numbers may hold one twice. */
    static EStructuralFeature many(EStructuralFeature feature) {
        feature.setUpperBound(ETypedElement.UNBOUNDED_MULTIPLICITY);
        feature.setUnique(feature instanceof EReference);
        feature.setUnsettable(false);
        return feature;
    }

    private static <T extends ENamedElement> T described(T element, String name, String description) {
        element.setName(name);
        if (!description.isEmpty()) {
            EcoreUtil.setDocumentation(element, description);
        }
        return element;
    }
}
