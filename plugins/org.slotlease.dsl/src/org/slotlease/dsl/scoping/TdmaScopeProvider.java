package org.slotlease.dsl.scoping;

import com.google.inject.Inject;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.Scopes;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.slotlease.dsl.tdma.BlockDeclaration;
import org.slotlease.dsl.tdma.TdmaPackage;

/** Classes and scenarios are visible through every level of imports, and nodes within their topology. */
public class TdmaScopeProvider extends AbstractTdmaScopeProvider {
    @Inject
    private IResourceScopeCache cache;

    @Override
    public IScope getScope(EObject context, EReference reference) {
        EClass type = reference.getEReferenceType();
        if (type == TdmaPackage.Literals.NODE_DECLARATION) {
            BlockDeclaration block = EcoreUtil2.getContainerOfType(context, BlockDeclaration.class);
            return block == null
                    ? IScope.NULLSCOPE
                    : cache.get(block, context.eResource(), () -> byName(Inheritance.nodes(block)));
        }
        return cache.get(
                type,
                context.eResource(),
                () -> byName(Imports.visibleFrom(context).stream()
                        .filter(type::isInstance)
                        .toList()));
    }

    private static IScope byName(List<? extends EObject> elements) {
        return MapBasedScope.createScope(IScope.NULLSCOPE, Scopes.scopedElementsFor(elements));
    }
}
