package org.slotlease.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;
import org.slotlease.dsl.ide.editing.Formatting;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Editors;
import org.slotlease.ui.support.Messages;
import org.slotlease.ui.support.Places;

/** Formats the file, unless the user has typed on meanwhile. */
public final class FormatHandler extends EditorHandler {
    @Override
    void run(ITextEditor editor, IDocument document) {
        String text = document.get();
        Background.command("Format", monitor -> Formatting.of(new SourceFile(Places.pathOf(document), text)), edits -> {
            if (edits.isEmpty()) {
                Messages.show("Format", "The file has a syntax error. Mend it first.");
            } else if (editor.getDocumentProvider() != null && document.get().equals(text)) {
                Editors.apply(editor, edits.get());
            }
        });
    }
}
