package org.slotlease.dsl.validation;

import org.eclipse.xtext.validation.ComposedChecks;

/** All the topics. */
@ComposedChecks(
        validators = {
            ImportValidator.class,
            NameValidator.class,
            BlockValidator.class,
            DoubtValidator.class,
            ChartValidator.class,
            StudyValidator.class
        })
public class TdmaValidator extends AbstractTdmaValidator {
    @Override
    protected void handleExceptionDuringValidation(Throwable failure) {
        throw new IllegalStateException(failure);
    }
}
