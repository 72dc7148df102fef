package org.slotlease.dsl.scoping;

import com.google.common.collect.Iterables;
import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.slotlease.dsl.tdma.TdmaPackage;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Names;
import org.slotlease.study.check.Remedy;
import org.slotlease.study.text.Words;

/** The message for a name that refers to nothing. */
public class UnknownNames extends LinkingDiagnosticMessageProvider {
    private static final int MOST_CANDIDATES = 200;

    @Inject
    private IScopeProvider scopes;

    @Override
    public DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
        EClass type = context.getReference().getEReferenceType();
        boolean isNode = type == TdmaPackage.Literals.NODE_DECLARATION;
        String noun = isNode ? "node" : type == TdmaPackage.Literals.SCENARIO ? "scenario" : "class";
        List<String> known = new ArrayList<>();
        Iterables.limit(
                        scopes.getScope(context.getContext(), context.getReference())
                                .getAllElements(),
                        MOST_CANDIDATES)
                .forEach(element -> known.add(element.getName().toString()));
        Optional<String> meant = Words.closest(context.getLinkText(), known);
        List<Remedy> remedies = new ArrayList<>(
                Remedy.Kind.REPLACE.withEach(meant.map(name -> isNode ? Names.writtenNode(name) : name).stream()
                        .toList()));
        if (type == TdmaPackage.Literals.NODE_CLASS) {
            remedies.add(Remedy.Kind.DECLARE_CLASS.with(context.getLinkText()));
        }
        String wayOut = meant.map(name -> "did you mean '" + name + "'?")
                .orElse(isNode ? "declare it in this topology" : "declare it, or import the file that does");
        return new DiagnosticMessage(
                "there is no " + noun + " '" + context.getLinkText() + "'; " + wayOut,
                Severity.ERROR,
                Code.UNKNOWN_NAME.id(),
                Remedy.toData(remedies));
    }
}
