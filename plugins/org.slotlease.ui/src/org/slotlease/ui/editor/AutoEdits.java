package org.slotlease.ui.editor;

import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.slotlease.dsl.ide.editing.Edit;
import org.slotlease.dsl.ide.editing.TextSpan;
import org.slotlease.dsl.ide.editing.Typing;

/** Closes brackets and quotes, and indents. */
public final class AutoEdits implements IAutoEditStrategy {
    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        if (command.doit && command.text != null && command.getCommandCount() == 1) {
            Typing.replyTo(document.get(), new Edit(new TextSpan(command.offset, command.length), command.text))
                    .ifPresent(reply -> {
                        command.offset = reply.edit().span().offset();
                        command.length = reply.edit().span().length();
                        command.text = reply.edit().text();
                        command.caretOffset = reply.cursor();
                        command.shiftsCaret = false;
                    });
        }
    }
}
