package org.slotlease.ui.search;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.slotlease.dsl.ide.editing.Symbol;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Editors;
import org.slotlease.ui.support.Messages;
import org.slotlease.ui.support.Places;

/** Lists in the Search view where the name at the cursor is used. */
public final class ReferencesHandler extends AbstractHandler {
    private static final String TITLE = "Find References";

    @Override
    public Object execute(ExecutionEvent event) {
        Editors.asScenarioEditor(HandlerUtil.getActiveEditor(event)).ifPresent(editor -> {
            IDocument document = Editors.documentOf(editor);
            int cursor = Editors.selectionOf(editor).offset();
            Background.command(
                    TITLE,
                    monitor -> Symbol.at(Places.parse(document), cursor)
                            .map(symbol -> new ReferenceQuery(symbol, Places.pathOf(document))),
                    query -> query.ifPresentOrElse(
                            NewSearchUI::runQueryInBackground,
                            () -> Messages.show(
                                    TITLE, "Put the cursor on the name of a class, a scenario or a node.")));
        });
        return null;
    }
}
