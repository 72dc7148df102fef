package org.slotlease.ui.results;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.slotlease.ui.support.Places;

/** Shows the result folder that is selected in the explorer. */
public final class OpenResultsHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Places.pathOfElement(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement())
                .ifPresent(ResultsView::open);
        return null;
    }
}
