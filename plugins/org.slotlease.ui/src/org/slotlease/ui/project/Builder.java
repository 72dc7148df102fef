package org.slotlease.ui.project;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.slotlease.dsl.ide.editing.Dependencies;
import org.slotlease.dsl.ide.editing.OpenFiles;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.plan.Study;
import org.slotlease.study.text.InputException;
import org.slotlease.ui.support.Places;

/** Checks each changed scenario file and each that reads a changed file, and generates from those without errors. */
public final class Builder extends IncrementalProjectBuilder {
    static final String ID = "org.slotlease.ui.builder";

    /** What each file read when it was last built. A file that is missing here is built. */
    private final Map<IFile, Set<Path>> inputs = new HashMap<>();

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        // Imports may reach into any other project.
        IProject[] projects = Places.root().getProjects();
        List<IFile> files = Places.scenarioFiles(getProject());
        if (kind == FULL_BUILD || getDelta(getProject()) == null) {
            inputs.clear();
        }
        Set<Path> changed = changedFiles(projects);
        inputs.keySet().retainAll(files);
        inputs.values().removeIf(read -> !Collections.disjoint(read, changed));
        GeneratedFiles generated = new GeneratedFiles(getProject());
        generated.keepOnly(files);
        SubMonitor progress = SubMonitor.convert(monitor, "Checking scenarios", files.size());
        for (IFile file : files) {
            progress.split(1);
            Optional<Path> path = Places.pathOf(file);
            if (path.isPresent() && !inputs.containsKey(file)) {
                Set<Path> read = Dependencies.of(path.get(), OpenFiles.NONE);
                generated.replace(file, check(file, path.get()));
                inputs.put(file, read);
            }
        }
        return projects;
    }

    private Set<Path> changedFiles(IProject[] projects) throws CoreException {
        Set<Path> changed = new HashSet<>();
        for (IProject project : projects) {
            IResourceDelta delta = getDelta(project);
            if (delta != null) {
                delta.accept(change -> {
                    if (change.getResource() instanceof IFile file) {
                        Places.pathOf(file).map(Dependencies::canonical).ifPresent(changed::add);
                    }
                    return !change.getResource().isDerived();
                });
            }
        }
        return changed;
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
