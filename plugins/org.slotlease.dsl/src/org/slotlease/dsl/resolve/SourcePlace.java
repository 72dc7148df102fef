package org.slotlease.dsl.resolve;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.slotlease.dsl.tdma.Declaration;
import org.slotlease.dsl.tdma.TdmaPackage;

/** What a diagnostic underlines: an element, or one part of it. */
public record SourcePlace(EObject element, Optional<EStructuralFeature> part) {
    public static SourcePlace of(EObject element) {
        return new SourcePlace(element, Optional.empty());
    }

    public static SourcePlace of(EObject element, EStructuralFeature part) {
        return new SourcePlace(element, Optional.of(part));
    }

    public static SourcePlace nameOf(Declaration declaration) {
        return of(declaration, TdmaPackage.Literals.DECLARATION__NAME);
    }
}
