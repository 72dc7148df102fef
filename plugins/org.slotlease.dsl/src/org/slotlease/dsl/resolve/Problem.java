package org.slotlease.dsl.resolve;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Remedy;

/** A mistake in the text that stops a value or a scenario from being resolved. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Code code;
    private final transient SourcePlace place;
    private final transient List<Remedy> remedies;

    public Problem(Code code, SourcePlace place, String message) {
        this(code, place, message, List.of());
    }

    private Problem(Code code, SourcePlace place, String message, List<Remedy> remedies) {
        super(message, null, false, false);
        this.code = code;
        this.place = place;
        this.remedies = remedies;
    }

    Problem(Code code, EObject element, String message) {
        this(code, SourcePlace.of(element), message);
    }

    Problem(Code code, EObject element, EStructuralFeature feature, String message) {
        this(code, SourcePlace.of(element, feature), message);
    }

    public Code code() {
        return code;
    }

    public SourcePlace place() {
        return place;
    }

    public List<Remedy> remedies() {
        return remedies;
    }

    public Problem offering(List<Remedy> ways) {
        return new Problem(code, place, getMessage(), ways);
    }
}
