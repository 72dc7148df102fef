package org.slotlease.ui.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.ui.PlatformUI;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.ui.project.Markers;
import org.slotlease.ui.support.Places;

/** Marks errors and warnings as the user types. */
public final class LiveErrors extends WholeTextReconciler {
    private static final int CLOSING_MILLISECONDS = 300;

    private volatile Optional<IFile> marked = Optional.empty();
    private Annotation[] annotations = {};

    @Override
    void examine(IDocument document) {
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
        if (buffer == null) {
            return;
        }
        marked = Optional.ofNullable(buffer.getLocation()).map(FileBuffers::getWorkspaceFileAtLocation);
        try {
            if (marked.isPresent()) {
                Markers.update(marked.get());
            } else if (buffer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
                annotate(new SourceFile(Places.pathOf(document), document.get()), model);
            }
        } catch (CoreException failure) {
            ILog.of(LiveErrors.class).log(failure.getStatus());
        }
    }

    /** A file outside the workspace cannot have markers. */
    private void annotate(SourceFile source, IAnnotationModelExtension model) {
        Map<Annotation, Position> added = new HashMap<>();
        source.diagnostics()
                .forEach(found -> added.put(
                        new Annotation(
                                "org.eclipse.ui.workbench.texteditor." + found.severity(), false, found.message()),
                        new Position(found.offset(), found.length())));
        model.replaceAnnotations(annotations, added);
        annotations = added.keySet().toArray(Annotation[]::new);
    }

    /** The editor may be closing without a save, and then its markers no longer fit the file. */
    @Override
    public void uninstall() {
        super.uninstall();
        marked.filter(file -> !PlatformUI.getWorkbench().isClosing())
                .ifPresent(file -> Job.createSystem(
                                "Checking " + file.getName(), (ICoreRunnable) monitor -> Markers.update(file))
                        .schedule(CLOSING_MILLISECONDS));
    }
}
