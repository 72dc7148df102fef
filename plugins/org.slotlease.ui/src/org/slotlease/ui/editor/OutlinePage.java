package org.slotlease.ui.editor;

import java.util.List;
import java.util.Locale;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.slotlease.dsl.ide.editing.Outline;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Editors;
import org.slotlease.ui.support.Places;
import org.slotlease.ui.support.Widgets;

/** The file's statements as a tree. Picking one selects it in the editor. */
final class OutlinePage extends ContentOutlinePage implements IDocumentListener {
    private static final int QUIET_MILLISECONDS = 400;

    private final ITextEditor editor;
    private final IDocument document;
    private Background reader;

    OutlinePage(ITextEditor editor) {
        this.editor = editor;
        document = Editors.documentOf(editor);
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        LocalResourceManager images = new LocalResourceManager(JFaceResources.getResources(), tree.getControl());
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Statements());
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                element -> ((Outline) element).label(),
                element -> images.get(Widgets.icon(iconOf(((Outline) element).kind())))));
        tree.getTree().addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof Outline picked) {
                editor.selectAndReveal(picked.name().offset(), picked.name().length());
            }
        });
        reader = new Background("Outline", tree.getControl(), failure -> tree.setInput(List.of()));
        document.addDocumentListener(this);
        read(0);
    }

    private void read(int delay) {
        reader.start(delay, monitor -> Outline.of(new SourceFile(Places.pathOf(document), document.get())), outline -> {
            getTreeViewer().setInput(outline);
            outline.stream()
                    .filter(top -> top.kind() == Outline.Kind.SCENARIO)
                    .forEach(scenario -> getTreeViewer().expandToLevel(scenario, 1));
        });
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        reader.cancel();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        read(QUIET_MILLISECONDS);
    }

    @Override
    public void dispose() {
        document.removeDocumentListener(this);
        super.dispose();
    }

    private static String iconOf(Outline.Kind kind) {
        return kind == Outline.Kind.CHART ? "results" : kind.name().toLowerCase(Locale.ROOT);
    }

    private static final class Statements implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return ((List<?>) input).toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            return ((Outline) parent).children().toArray();
        }

        @Override
        public Object getParent(Object element) {
            return null;
        }

        @Override
        public boolean hasChildren(Object element) {
            return !((Outline) element).children().isEmpty();
        }
    }
}
