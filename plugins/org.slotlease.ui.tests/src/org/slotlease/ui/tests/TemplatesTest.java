package org.slotlease.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slotlease.ui.tests.Workbench.await;

import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.slotlease.dsl.source.Diagnostic;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.ui.launch.LaunchRequest;
import org.slotlease.ui.project.Nature;
import org.slotlease.ui.project.NewScenarioWizard;
import org.slotlease.ui.project.Template;
import org.slotlease.ui.support.Editors;
import org.slotlease.ui.support.Places;
import org.slotlease.ui.views.TopologyView;

class TemplatesTest {
    @RegisterExtension
    final Workbench workbench = new Workbench();

    private static void finishWizard(Template template, String expectedFile) {
        NewScenarioWizard wizard = new NewScenarioWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        Workbench.answerDialog("New SlotLease Scenario", dialog -> {
            org.eclipse.swt.widgets.List titles =
                    dialog.all(org.eclipse.swt.widgets.List.class).get(0);
            titles.select(template.ordinal());
            titles.notifyListeners(SWT.Selection, new Event());
            dialog.press("Finish");
        });
        new WizardDialog(Editors.page().getWorkbenchWindow().getShell(), wizard).open();
        await(
                expectedFile,
                () -> Editors.page().getActiveEditor() != null
                        && Editors.page().getActiveEditor().getTitle().equals(expectedFile));
    }

    @Test
    void eachRunsAndMeetsItsExpectations() throws Exception {
        for (Template template : Template.values()) {
            template.writeTo(workbench.project().getFile(template.fileName()));
            SourceFile source = SourceFile.read(workbench.path(template.fileName()));
            assertEquals(
                    List.of(),
                    source.diagnostics().stream().filter(Diagnostic::isError).toList());
            Table verdicts = RunningTest.run(LaunchRequest.of("/test/" + template.fileName()))
                    .turnTo("Expectations");
            assertEquals(Set.of("met"), Set.copyOf(Controls.column(verdicts, "Verdict")), template.name());
        }
    }

    @Test
    void theWizardKeepsWhatIsThere() throws Exception {
        IFile earlier = workbench.write("design.tdma", Samples.PATH);
        IFile table = workbench.write("design2.csv", "name,x,y,class\nmine,0,0,Gateway\nours,9,0,Sensor\n");
        finishWizard(Template.SITE, "design2.tdma");
        assertEquals(Samples.PATH, earlier.readString());
        assertTrue(table.readString().contains("mine"));
        Workbench.view(TopologyView.ID).awaitText("Design2: 2 nodes");
    }

    @Test
    void theWizardMakesAProjectIfThereIsNone() throws Exception {
        workbench.project().delete(true, true, null);
        finishWizard(Template.GATEWAY, "gateway.tdma");
        assertTrue(Places.root().getProject("network").hasNature(Nature.ID));
    }
}
