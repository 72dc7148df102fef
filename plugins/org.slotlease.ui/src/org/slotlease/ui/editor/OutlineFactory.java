package org.slotlease.ui.editor;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.slotlease.ui.support.Editors;

/** Gives the Generic Editor an outline when it holds a scenario file. */
public final class OutlineFactory implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object part, Class<T> type) {
        return Editors.asScenarioEditor((IWorkbenchPart) part)
                .map(OutlinePage::new)
                .map(type::cast)
                .orElse(null);
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }
}
