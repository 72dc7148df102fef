package org.slotlease.ui.views;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.texteditor.ITextEditor;
import org.slotlease.dsl.ide.editing.Scenarios;
import org.slotlease.study.plan.Study;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Editors;
import org.slotlease.ui.support.Places;

/** Tells a view, while it is visible, which scenario is under the cursor and whenever that changes. */
final class ScenarioTracker implements IPartListener2, IDocumentListener, ISelectionListener {
    private static final int QUIET_MILLISECONDS = 200;

    private final IViewPart view;
    private final Background reader;
    private final Consumer<Study> onStudy;
    private final Consumer<String> onNone;
    private Optional<IDocument> document = Optional.empty();
    private Optional<Study> told = Optional.empty();

    /** {@code onNone} hears why there is no scenario. */
    ScenarioTracker(IViewPart view, Control control, Consumer<Study> onStudy, Consumer<String> onNone) {
        this.view = view;
        this.onStudy = onStudy;
        this.onNone = onNone;
        reader = new Background("Reading the scenario", control, this::tellNone);
        IWorkbenchPage page = view.getSite().getPage();
        page.addPartListener(this);
        page.addPostSelectionListener(this);
        control.addDisposeListener(event -> {
            page.removePartListener(this);
            page.removePostSelectionListener(this);
            document.ifPresent(watched -> watched.removeDocumentListener(this));
        });
    }

    /** Tells the view again, changed or not. */
    void repeat() {
        told = Optional.empty();
        look();
    }

    private void look() {
        IWorkbenchPage page = view.getSite().getPage();
        Optional<ITextEditor> editor =
                Editors.asScenarioEditor(page.getActiveEditor()).filter(open -> open.getDocumentProvider() != null);
        if (editor.isEmpty() || !page.isPartVisible(view)) {
            return;
        }
        IDocument current = Editors.documentOf(editor.get());
        if (!document.equals(Optional.of(current))) {
            document.ifPresent(watched -> watched.removeDocumentListener(this));
            current.addDocumentListener(this);
            document = Optional.of(current);
        }
        int cursor = Editors.selectionOf(editor.get()).offset();
        Optional<Study> known = told;
        reader.start(
                QUIET_MILLISECONDS,
                monitor -> Scenarios.changedAt(Places.parse(current), cursor, known),
                changed -> changed.ifPresent(study -> {
                    told = changed;
                    onStudy.accept(study);
                }));
    }

    private void tellNone(String reason) {
        told = Optional.empty();
        onNone.accept(reason);
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
        look();
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        look();
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        if (part instanceof ITextEditor) {
            look();
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        reader.cancel();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        look();
    }
}
