package org.slotlease.ui.editor;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.window.Window;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;
import org.slotlease.dsl.ide.editing.Edit;
import org.slotlease.dsl.ide.editing.OpenFiles;
import org.slotlease.dsl.ide.editing.Rename;
import org.slotlease.dsl.ide.editing.Symbol;
import org.slotlease.study.text.InputException;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Editors;
import org.slotlease.ui.support.Messages;
import org.slotlease.ui.support.Places;

/** Renames what is at the cursor in every file of the workspace, as one step of undo. */
public final class RenameHandler extends EditorHandler {
    private static final String TITLE = "Rename";

    @Override
    void run(ITextEditor editor, IDocument document) {
        int cursor = Editors.selectionOf(editor).offset();
        Shell shell = editor.getSite().getShell();
        Background.command(TITLE, monitor -> Symbol.at(Places.parse(document), cursor), found -> {
            if (found.isEmpty()) {
                Messages.show(TITLE, "Put the cursor on the name of a class, a scenario or a node.");
                return;
            }
            InputDialog dialog = new InputDialog(
                    shell,
                    TITLE,
                    "New name for " + found.get().name() + ", in every file that uses it:",
                    found.get().name(),
                    null);
            if (dialog.open() == Window.OK) {
                rename(found.get(), dialog.getValue().strip());
            }
        });
    }

    public static void rename(Symbol symbol, String newName) {
        Background.command(
                TITLE,
                monitor -> {
                    OpenFiles open = Places.openFiles();
                    CompositeChange all = new CompositeChange("Rename " + symbol.name());
                    Rename.of(symbol, newName, Places.scenarioPaths(), open)
                            .forEach((path, edits) -> all.add(change(path, edits, open, monitor)));
                    all.initializeValidationData(monitor);
                    PerformChangeOperation operation = new PerformChangeOperation(all);
                    operation.setUndoManager(RefactoringCore.getUndoManager(), all.getName());
                    ResourcesPlugin.getWorkspace().run(operation, monitor);
                    return operation.changeExecuted()
                            ? ""
                            : operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.ERROR);
                },
                refusal -> {
                    if (!refusal.isEmpty()) {
                        Messages.show(TITLE, refusal);
                    }
                });
    }

    /** The edits count characters, so Eclipse must see the very text that they were made for. */
    private static TextFileChange change(Path path, List<Edit> edits, OpenFiles open, IProgressMonitor monitor) {
        IFile file = Places.fileOf(path)
                .orElseThrow(() -> new InputException(
                        path.toString(), "this file is outside the workspace; open its folder as a project first"));
        TextFileChange change = new TextFileChange(file.getName(), file);
        try {
            if (!change.getCurrentContent(monitor).equals(open.text(path))) {
                throw new InputException(
                        file.getName(),
                        "the file has just changed, or is not in the project's encoding; nothing was renamed");
            }
        } catch (CoreException failure) {
            throw new InputException(file.getName(), Messages.describe(failure));
        }
        change.setEdit(Editors.toTextEdit(edits));
        return change;
    }
}
