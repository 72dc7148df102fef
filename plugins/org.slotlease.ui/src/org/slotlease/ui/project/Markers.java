package org.slotlease.ui.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.ILock;
import org.eclipse.core.runtime.jobs.Job;
import org.slotlease.dsl.ide.editing.Fix;
import org.slotlease.dsl.source.Diagnostic;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.run.PolicyReloading;
import org.slotlease.study.text.InputException;
import org.slotlease.ui.support.Messages;
import org.slotlease.ui.support.Places;

/** A file's diagnostics as problem markers. Each carries its fixes, so that offering them needs no parsing. */
public final class Markers {
    public static final String TYPE = "org.slotlease.ui.problem";
    static final String TEXT_HASH = "textHash";
    private static final int MOST_MARKERS = 200;

    private static final ILock REPLACING = Job.getJobManager().newLock();

    private Markers() {}

    /** From the editor's text if the file is open, and from saved files otherwise. */
    public static void update(IFile file) throws CoreException {
        Optional<Path> path = Places.pathOf(file).filter(Files::exists);
        if (path.isPresent() && file.exists()) {
            try {
                show(
                        file,
                        new SourceFile(
                                path.get(),
                                editorText(file)
                                        .orElseGet(() ->
                                                SourceFile.readText(path.get()).text())));
            } catch (InputException unreadable) {
                showFailure(file, unreadable);
            }
        }
    }

    static Optional<String> editorText(IFile file) {
        return Optional.ofNullable(FileBuffers.getTextFileBufferManager()
                        .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE))
                .map(buffer -> buffer.getDocument().get());
    }

    static void show(IFile file, SourceFile source) throws CoreException {
        PolicyReloading.refresh();
        List<Map<String, Object>> markers = source.diagnostics().stream()
                .limit(MOST_MARKERS)
                .map(found -> attributes(source, found))
                .toList();
        // If the user has typed on, another look is on its way.
        if (editorText(file).map(source.text()::equals).orElse(true)) {
            replace(file, markers);
        }
    }

    static void showFailure(IFile file, InputException failure) throws CoreException {
        replace(
                file,
                List.of(Map.of(IMarker.MESSAGE, Messages.describe(failure), IMarker.SEVERITY, IMarker.SEVERITY_ERROR)));
    }

    private static void replace(IFile file, List<Map<String, Object>> markers) throws CoreException {
        file.getWorkspace()
                .run(
                        monitor -> {
                            // The editor and the builder may arrive together, and would leave each marker twice.
                            REPLACING.acquire();
                            try {
                                if (file.exists()) {
                                    file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
                                    for (Map<String, Object> attributes : markers) {
                                        file.createMarker(TYPE, attributes);
                                    }
                                }
                            } catch (CoreException failure) {
                                // A file that was deleted meanwhile needs no markers.
                                if (file.exists()) {
                                    throw failure;
                                }
                            } finally {
                                REPLACING.release();
                            }
                        },
                        null,
                        IWorkspace.AVOID_UPDATE,
                        null);
    }

    private static Map<String, Object> attributes(SourceFile source, Diagnostic found) {
        Map<String, Object> attributes = new HashMap<>(Map.of(
                IMarker.MESSAGE,
                found.message() + " [" + found.code() + "]",
                IMarker.SEVERITY,
                found.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                IMarker.LINE_NUMBER,
                found.line(),
                IMarker.CHAR_START,
                found.offset(),
                IMarker.CHAR_END,
                found.offset() + found.length(),
                TEXT_HASH,
                source.text().hashCode()));
        QuickFixes.store(Fix.of(source, found), attributes);
        return attributes;
    }
}
