package org.slotlease.ui.project;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.slotlease.ui.Perspective;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Editors;
import org.slotlease.ui.support.Places;

/** Makes a project with a scenario that runs as it is. */
public final class NewProjectWizard extends Wizard implements INewWizard {
    private static final String FIRST_FILE = "field.tdma";

    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New SlotLease Project");
        page.setTitle("SlotLease Project");
        page.setDescription("A project with a first scenario, ready to run.");
        page.setInitialProjectName(Stream.iterate(1, number -> number + 1)
                .map(number -> "network" + (number == 1 ? "" : number))
                .filter(name -> !Places.root().getProject(name).exists())
                .findFirst()
                .orElseThrow());
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.getProjectHandle();
        URI location = page.useDefaults() ? null : page.getLocationURI();
        Background.command(getWindowTitle(), monitor -> create(project, location), file -> {
            // Other perspectives may lack the Run button and its key.
            Editors.page()
                    .setPerspective(
                            PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(Perspective.ID));
            Places.pathOf(file).ifPresent(Editors::open);
            BasicNewResourceWizard.selectAndReveal(file, Editors.page().getWorkbenchWindow());
        });
        return true;
    }

    /** A folder that already has scenarios keeps them, and gets no other. */
    private static IFile create(IProject project, URI location) throws CoreException, IOException {
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(location);
        project.create(description, null);
        project.open(null);
        project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
        Nature.addTo(project, null);
        if (Places.scenarioFiles(project).isEmpty()) {
            try (InputStream template = NewProjectWizard.class.getResourceAsStream(FIRST_FILE)) {
                project.getFile(FIRST_FILE).create(template, false, null);
            }
        }
        return Places.scenarioFiles(project).get(0);
    }
}
