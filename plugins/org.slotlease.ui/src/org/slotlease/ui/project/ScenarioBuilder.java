package org.slotlease.ui.project;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.slotlease.dsl.ide.editing.Dependencies;
import org.slotlease.dsl.ide.editing.OpenFiles;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.plan.Study;
import org.slotlease.study.text.InputException;
import org.slotlease.ui.support.Places;

/**
 * Checks each scenario file that has changed or reads a changed file, and generates from those without errors. It goes
 * by the files' stamps, because a delta misses what is saved during a build and what lies outside the workspace.
 */
public final class ScenarioBuilder extends IncrementalProjectBuilder {
    static final String ID = "org.slotlease.ui.builder";

    /** What each file read when it was last built. A file that is missing here is built. */
    private final Map<IFile, List<Stamp>> inputs = new HashMap<>();

    private record Stamp(Path file, long modified, long size, long workspaceStamp) {
        static Stamp of(Path file) {
            IFile known = Places.root().getFileForLocation(IPath.fromPath(file));
            return new Stamp(
                    file,
                    file.toFile().lastModified(),
                    file.toFile().length(),
                    known == null ? 0 : known.getModificationStamp());
        }

        boolean isStale() {
            return !equals(of(file));
        }
    }

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        List<IFile> files = Places.scenarioFiles(getProject());
        inputs.keySet().retainAll(kind == FULL_BUILD ? List.of() : files);
        inputs.values().removeIf(read -> read.stream().anyMatch(Stamp::isStale));
        GeneratedFiles generated = new GeneratedFiles(getProject());
        generated.keepOnly(files);
        SubMonitor progress = SubMonitor.convert(monitor, "Checking scenarios", files.size());
        for (IFile file : files) {
            progress.split(1);
            Optional<Path> path = Places.pathOf(file);
            if (path.isPresent() && !inputs.containsKey(file)) {
                List<Stamp> read = Dependencies.of(path.get(), OpenFiles.NONE).stream()
                        .map(Stamp::of)
                        .toList();
                generated.replace(file, check(file, path.get()));
                inputs.put(file, read);
            }
        }
        return new IProject[0];
    }

    /** Marks the file's problems, and gives the studies of what is saved. */
    private static List<Study> check(IFile file, Path path) throws CoreException {
        try {
            SourceFile saved = SourceFile.read(path);
            if (Markers.editorText(file).map(saved.text()::equals).orElse(true)) {
                Markers.show(file, saved);
            } else {
                Markers.update(file);
            }
            return saved.hasErrors() ? List.of() : saved.studies();
        } catch (InputException unreadable) {
            Markers.showFailure(file, unreadable);
            return List.of();
        }
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        inputs.clear();
        getProject().deleteMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE);
        new GeneratedFiles(getProject()).keepOnly(List.of());
    }

    @Override
    public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
        // A save must not wait for validation, so only the generated folder is held.
        IFolder folder = getProject().getFolder(GeneratedFiles.FOLDER);
        return folder.exists() ? folder : getProject();
    }
}
