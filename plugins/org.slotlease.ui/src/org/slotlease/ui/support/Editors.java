package org.slotlease.ui.support;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.intro.IIntroManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.slotlease.dsl.ide.editing.Edit;
import org.slotlease.dsl.ide.editing.OpenFiles;
import org.slotlease.dsl.ide.editing.TextSpan;

/** Opens editors and views, and changes documents. For the UI thread. */
public final class Editors {
    private Editors() {}

    public static IWorkbenchPage page() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return Optional.ofNullable(workbench.getActiveWorkbenchWindow())
                .orElseGet(() -> workbench.getWorkbenchWindows()[0])
                .getActivePage();
    }

    /** The Welcome page would hide whatever opens. */
    public static void closeWelcome() {
        IIntroManager welcome = PlatformUI.getWorkbench().getIntroManager();
        Optional.ofNullable(welcome.getIntro()).ifPresent(welcome::closeIntro);
    }

    /** Where a file dialog starts. */
    public static String currentFolder() {
        return Optional.ofNullable(page().getActiveEditor())
                .flatMap(editor -> Places.pathOfElement(editor.getEditorInput()))
                .map(file -> file.getParent().toString())
                .orElse(System.getProperty("user.home"));
    }

    public static IDocument documentOf(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    public static TextSpan selectionOf(ITextEditor editor) {
        return editor.getSelectionProvider().getSelection() instanceof ITextSelection text && text.getOffset() >= 0
                ? new TextSpan(text.getOffset(), text.getLength())
                : new TextSpan(0, 0);
    }

    public static Optional<ITextEditor> asScenarioEditor(IWorkbenchPart part) {
        return part instanceof ITextEditor editor
                        && editor.getEditorInput() != null
                        && OpenFiles.isScenario(editor.getEditorInput().getName())
                ? Optional.of(editor)
                : Optional.empty();
    }

    public static Optional<ITextEditor> open(Path path) {
        try {
            Optional<IFile> file = Places.fileOf(path);
            IEditorPart editor = file.isPresent()
                    ? IDE.openEditor(page(), file.get())
                    : IDE.openEditorOnFileStore(page(), EFS.getLocalFileSystem().getStore(path.toUri()));
            return Optional.ofNullable(Adapters.adapt(editor, ITextEditor.class));
        } catch (PartInitException failure) {
            Messages.show("Open", Messages.describe(failure));
            return Optional.empty();
        }
    }

    /** Lines count from 1. One past the end of a file that has since been shortened stands for the last. */
    public static void openAtLine(Path path, int line) {
        open(path).ifPresent(editor -> {
            IDocument document = documentOf(editor);
            try {
                IRegion region =
                        document.getLineInformation(Math.max(1, Math.min(line, document.getNumberOfLines())) - 1);
                editor.selectAndReveal(region.getOffset(), region.getLength());
            } catch (BadLocationException impossible) {
                throw new IllegalStateException(impossible);
            }
        });
    }

    /** The mode is one of {@link IWorkbenchPage}'s. */
    public static <T> T showView(String id, Class<T> type, int mode) {
        try {
            return type.cast(page().showView(id, null, mode));
        } catch (PartInitException failure) {
            throw new IllegalStateException(failure);
        }
    }

    public static TextEdit toTextEdit(List<Edit> edits) {
        MultiTextEdit all = new MultiTextEdit();
        edits.forEach(edit ->
                all.addChild(new ReplaceEdit(edit.span().offset(), edit.span().length(), edit.text())));
        return all;
    }

    /** As one step of undo. */
    public static void apply(ITextEditor editor, List<Edit> edits) {
        if (editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()) {
            return;
        }
        IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
        target.beginCompoundChange();
        target.setRedraw(false);
        try {
            toTextEdit(edits).apply(documentOf(editor), TextEdit.NONE);
        } catch (BadLocationException stale) {
            throw new IllegalStateException(stale);
        } finally {
            target.setRedraw(true);
            target.endCompoundChange();
        }
    }
}
