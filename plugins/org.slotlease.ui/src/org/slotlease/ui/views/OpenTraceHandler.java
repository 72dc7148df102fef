package org.slotlease.ui.views;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.slotlease.ui.support.Places;

/** Shows the trace file that is selected in the explorer. */
public final class OpenTraceHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Places.pathOfElement(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement())
                .ifPresent(file -> TimelineView.reveal().open(file));
        return null;
    }
}
