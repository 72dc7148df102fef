package org.slotlease.ui.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.URIUtil;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IURIEditorInput;
import org.slotlease.dsl.ide.editing.Dependencies;
import org.slotlease.dsl.ide.editing.OpenFiles;
import org.slotlease.dsl.source.SourceFile;

/** Between Eclipse's documents and resources, and paths on disk. */
public final class Places {
    private Places() {}

    public static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    public static Optional<Path> pathOf(IResource resource) {
        return Optional.ofNullable(resource.getLocation())
                .map(location -> location.toFile().toPath());
    }

    /** Of an editor's input or of something selected. */
    public static Optional<Path> pathOfElement(Object element) {
        return Optional.ofNullable(Adapters.adapt(element, IResource.class))
                .flatMap(Places::pathOf)
                .or(() -> element instanceof IURIEditorInput input
                        ? Optional.ofNullable(URIUtil.toPath(input.getURI()))
                                .map(location -> location.toFile().toPath())
                        : Optional.empty());
    }

    /** A document without a file, such as an old revision, gets a path that nothing else has. */
    public static Path pathOf(IDocument document) {
        return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
                .flatMap(Places::pathOf)
                .orElse(Path.of("untitled.tdma").toAbsolutePath());
    }

    private static Optional<Path> pathOf(IFileBuffer buffer) {
        return Optional.ofNullable(buffer.getFileStore())
                .map(store -> URIUtil.toPath(store.toURI()))
                .map(location -> location.toFile().toPath());
    }

    public static Optional<IFile> fileOf(Path path) {
        return Stream.of(root().findFilesForLocationURI(path.toUri()))
                .filter(IFile::exists)
                .findFirst()
                .or(() -> scenarioFiles(root()).stream()
                        .filter(file -> pathOf(file)
                                .map(Dependencies::canonical)
                                .filter(path::equals)
                                .isPresent())
                        .findFirst());
    }

    public static List<IFile> scenarioFiles(IContainer container) {
        List<IFile> files = new ArrayList<>();
        try {
            container.accept(
                    proxy -> {
                        if (proxy.getType() == IResource.FILE && OpenFiles.isScenario(proxy.getName())) {
                            files.add((IFile) proxy.requestResource());
                        }
                        return proxy.isAccessible() && !proxy.isDerived();
                    },
                    IResource.NONE);
        } catch (CoreException closedMeanwhile) {
            return List.of();
        }
        return files;
    }

    public static List<Path> scenarioPaths() {
        return scenarioFiles(root()).stream()
                .flatMap(file -> pathOf(file).stream())
                .toList();
    }

    /** The text of each open scenario file. */
    public static OpenFiles openFiles() {
        Map<Path, String> texts = new HashMap<>();
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        Stream.concat(Stream.of(buffers.getFileBuffers()), Stream.of(buffers.getFileStoreFileBuffers()))
                .forEach(buffer -> {
                    if (buffer instanceof ITextFileBuffer text) {
                        pathOf(buffer)
                                .filter(path -> OpenFiles.isScenario(path.toString()))
                                .ifPresent(path ->
                                        texts.put(path, text.getDocument().get()));
                    }
                });
        return new OpenFiles(texts);
    }

    /** Not for the UI thread. */
    public static SourceFile parse(IDocument document) {
        return new SourceFile(pathOf(document), document.get(), openFiles().texts());
    }

    /** Shows in the explorer what was written behind Eclipse's back. */
    public static void refresh(Path written) throws CoreException {
        for (IContainer folder : root().findContainersForLocationURI(written.toUri())) {
            if (folder.getProject() != null && folder.getProject().isOpen()) {
                folder.getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
            }
        }
    }
}
