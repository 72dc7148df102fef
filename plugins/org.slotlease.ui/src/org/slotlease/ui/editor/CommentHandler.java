package org.slotlease.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;
import org.slotlease.dsl.ide.editing.Comments;
import org.slotlease.ui.support.Editors;

/** Turns the selected lines into comments, or back. */
public final class CommentHandler extends EditorHandler {
    @Override
    void run(ITextEditor editor, IDocument document) {
        Editors.apply(editor, Comments.toggle(document.get(), Editors.selectionOf(editor)));
    }
}
