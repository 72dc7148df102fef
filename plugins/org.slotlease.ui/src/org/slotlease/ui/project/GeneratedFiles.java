package org.slotlease.ui.project;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.plan.Study;
import org.slotlease.study.simjson.SimJson;

/** A project's src-gen folder: for a/b.tdma, the files src-gen/a/b/SCENARIO.sim.json. Other files there are left be. */
final class GeneratedFiles {
    static final String FOLDER = "src-gen";

    private final IFolder root;

    GeneratedFiles(IProject project) {
        root = project.getFolder(FOLDER);
    }

    private IFolder folderOf(IFile source) {
        return root.getFolder(source.getProjectRelativePath().removeFileExtension());
    }

    /** Deletes what came from any other source. */
    void keepOnly(List<IFile> sources) throws CoreException {
        root.refreshLocal(IResource.DEPTH_INFINITE, null);
        Set<IFolder> kept = sources.stream().map(this::folderOf).collect(Collectors.toSet());
        prune(root, file -> kept.contains(file.getParent()));
    }

    void replace(IFile source, List<Study> studies) throws CoreException {
        IFolder folder = folderOf(source);
        Map<IFile, Study> wanted = new LinkedHashMap<>();
        studies.forEach(study -> wanted.put(folder.getFile(study.name() + SimJson.EXTENSION), study));
        prune(folder, file -> !file.getParent().equals(folder) || wanted.containsKey(file));
        for (Map.Entry<IFile, Study> output : wanted.entrySet()) {
            create(folder);
            output.getKey()
                    .write(
                            SourceFile.generate(output.getValue()).text().getBytes(StandardCharsets.UTF_8),
                            true,
                            true,
                            false,
                            null);
        }
    }

    private static void create(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            create(folder.getParent());
            folder.create(IResource.FORCE | IResource.DERIVED, true, null);
        }
    }

    private void prune(IFolder folder, Predicate<IFile> kept) throws CoreException {
        if (!folder.exists()) {
            return;
        }
        for (IResource member : folder.members()) {
            if (member instanceof IFolder inner) {
                prune(inner, kept);
            } else if (member.getName().endsWith(SimJson.EXTENSION) && !kept.test((IFile) member)) {
                member.delete(IResource.FORCE | IResource.KEEP_HISTORY, null);
            }
        }
        if (folder.members().length == 0 && !folder.equals(root)) {
            folder.delete(true, null);
        }
    }
}
