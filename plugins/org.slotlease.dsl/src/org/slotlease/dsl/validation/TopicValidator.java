package org.slotlease.dsl.validation;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;
import org.slotlease.dsl.resolve.Problem;
import org.slotlease.dsl.resolve.SourcePlace;
import org.slotlease.dsl.tdma.TdmaPackage;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Remedy;

/** The checks of one topic. {@link TdmaValidator} composes them. */
abstract class TopicValidator extends AbstractDeclarativeValidator {
    @Override
    public void register(EValidatorRegistrar registrar) {
        // Registered by the composing validator alone, or each check would run twice.
    }

    @Override
    protected List<EPackage> getEPackages() {
        return List.of(TdmaPackage.eINSTANCE);
    }

    /** Xtext's default is to swallow a NullPointerException, and with it the rest of the check. */
    @Override
    protected void handleExceptionDuringValidation(Throwable failure) {
        throw new IllegalStateException(failure);
    }

    final void report(Code code, SourcePlace place, String message) {
        report(code, place, message, List.of());
    }

    final void report(Code code, SourcePlace place, String message, List<Remedy> remedies) {
        if (code.isError()) {
            error(message, place.element(), place.part().orElse(null), code.id(), Remedy.toData(remedies));
        } else {
            warning(message, place.element(), place.part().orElse(null), code.id(), Remedy.toData(remedies));
        }
    }

    /** Runs a reading step, reports what it objects to, and tells whether it passed. */
    final boolean attempt(Runnable reading) {
        try {
            reading.run();
            return true;
        } catch (Problem problem) {
            report(problem.code(), problem.place(), problem.getMessage(), problem.remedies());
            return false;
        }
    }
}
