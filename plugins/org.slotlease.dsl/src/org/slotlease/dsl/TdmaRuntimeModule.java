package org.slotlease.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.SimpleNameProvider;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.IResourceValidator;
import org.slotlease.dsl.formatting.TdmaFormatter;
import org.slotlease.dsl.generator.TdmaGenerator;
import org.slotlease.dsl.parsing.SyntaxErrors;
import org.slotlease.dsl.parsing.TdmaResource;
import org.slotlease.dsl.parsing.ValueConverters;
import org.slotlease.dsl.scoping.UnknownNames;
import org.slotlease.dsl.scoping.WholeNames;
import org.slotlease.dsl.validation.PhasedValidator;

/** Where the language departs from Xtext's defaults. */
public class TdmaRuntimeModule extends AbstractTdmaRuntimeModule {
    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return TdmaResource.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return ValueConverters.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return SyntaxErrors.class;
    }

    public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
        return WholeNames.class;
    }

    @Override
    public Class<? extends IQualifiedNameProvider> bindIQualifiedNameProvider() {
        return SimpleNameProvider.class;
    }

    public Class<? extends ILinkingDiagnosticMessageProvider> bindILinkingDiagnosticMessageProvider() {
        return UnknownNames.class;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return PhasedValidator.class;
    }

    public Class<? extends IGenerator2> bindIGenerator2() {
        return TdmaGenerator.class;
    }

    public Class<? extends IFormatter2> bindIFormatter2() {
        return TdmaFormatter.class;
    }
}
