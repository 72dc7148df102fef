package org.slotlease.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.reconciler.AbstractReconciler;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;

/** Looks at an editor's whole text in the background: when it opens, and whenever the typing pauses. */
abstract class WholeTextReconciler extends AbstractReconciler {
    private static final int QUIET_MILLISECONDS = 250;

    WholeTextReconciler() {
        setIsIncrementalReconciler(false);
        setDelay(QUIET_MILLISECONDS);
    }

    abstract void examine(IDocument document);

    @Override
    protected void initialProcess() {
        process(null);
    }

    @Override
    protected void process(DirtyRegion ignored) {
        IDocument document = getDocument();
        if (document != null) {
            examine(document);
        }
    }

    @Override
    protected void reconcilerDocumentChanged(IDocument document) {
        // Each look starts from the current document, so there is nothing to forget.
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
