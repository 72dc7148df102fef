package org.slotlease.ui.project;

import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;

/** Marks a project whose scenario files are checked and generated on each save. */
public final class Nature implements IProjectNature {
    public static final String ID = "org.slotlease.ui.nature";

    private IProject project;

    public static void addTo(IProject project, IProgressMonitor monitor) throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setNatureIds(Stream.concat(Stream.of(ID), Stream.of(description.getNatureIds()))
                .distinct()
                .toArray(String[]::new));
        project.setDescription(description, monitor);
    }

    @Override
    public void configure() throws CoreException {
        ICommand command = project.getDescription().newCommand();
        command.setBuilderName(ScenarioBuilder.ID);
        setOwnBuilders(Stream.of(command));
    }

    @Override
    public void deconfigure() throws CoreException {
        setOwnBuilders(Stream.empty());
        project.deleteMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE);
    }

    private void setOwnBuilders(Stream<ICommand> own) throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setBuildSpec(Stream.concat(
                        Stream.of(description.getBuildSpec())
                                .filter(command -> !command.getBuilderName().equals(ScenarioBuilder.ID)),
                        own)
                .toArray(ICommand[]::new));
        project.setDescription(description, null);
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject configured) {
        project = configured;
    }
}
