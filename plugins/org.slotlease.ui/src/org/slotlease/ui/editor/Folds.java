package org.slotlease.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.slotlease.dsl.ide.editing.Folding;
import org.slotlease.dsl.ide.editing.TextSpan;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.ui.support.Messages;
import org.slotlease.ui.support.Places;

/** Keeps the folds in step with the blocks. A fold that is still right stays, so it stays collapsed. */
public final class Folds extends WholeTextReconciler {
    @Override
    void examine(IDocument document) {
        String text = document.get();
        Set<Position> wanted = new HashSet<>();
        for (TextSpan span : Folding.of(new SourceFile(Places.pathOf(document), text))) {
            int nextLine = text.indexOf('\n', span.end()) + 1;
            wanted.add(new Position(span.offset(), (nextLine == 0 ? text.length() : nextLine) - span.offset()));
        }
        Messages.onUiThread(() -> {
            if (getTextViewer() instanceof ProjectionViewer viewer
                    && viewer.getProjectionAnnotationModel() != null
                    && document.get().equals(text)) {
                replace(viewer.getProjectionAnnotationModel(), wanted);
            }
        });
    }

    private static void replace(ProjectionAnnotationModel model, Set<Position> wanted) {
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(fold -> {
            if (!wanted.remove(model.getPosition(fold))) {
                gone.add(fold);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
        model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }
}
