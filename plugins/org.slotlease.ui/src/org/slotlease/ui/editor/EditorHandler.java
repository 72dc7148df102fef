package org.slotlease.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.slotlease.ui.support.Editors;

/** A command of the scenario editor. */
abstract class EditorHandler extends AbstractHandler {
    abstract void run(ITextEditor editor, IDocument document);

    @Override
    public final Object execute(ExecutionEvent event) {
        Editors.asScenarioEditor(HandlerUtil.getActiveEditor(event))
                .ifPresent(editor -> run(editor, Editors.documentOf(editor)));
        return null;
    }
}
