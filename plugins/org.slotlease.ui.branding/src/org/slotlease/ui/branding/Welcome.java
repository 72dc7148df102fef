package org.slotlease.ui.branding;

import java.util.Optional;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.IntroPart;
import org.slotlease.ui.launch.Shortcut;
import org.slotlease.ui.project.NewScenarioWizard;
import org.slotlease.ui.project.Projects;
import org.slotlease.ui.project.Template;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Editors;
import org.slotlease.ui.support.Widgets;

/** The first page of a new workspace. One click on it ends in a result. */
public final class Welcome extends IntroPart {
    private static final int WIDTH = 620;

    private Button first;

    /** The page fills the window, so it would hide a file that the user opens from a menu. */
    private static final class GivingWay implements IPartListener2 {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            if (part instanceof IEditorReference) {
                Display.getCurrent().asyncExec(Editors::closeWelcome);
            }
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        IWorkbenchPage editors = getIntroSite().getPage();
        IPartListener2 givingWay = new GivingWay();
        editors.addPartListener(givingWay);
        page.addDisposeListener(event -> editors.removePartListener(givingWay));
        GridLayoutFactory.fillDefaults().margins(16, 16).applyTo(page);
        Composite column = new Composite(page, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(column);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 16).applyTo(column);
        paragraph(column, "Welcome to SlotLease", 2)
                .setFont(new LocalResourceManager(JFaceResources.getResources(), column)
                        .create(JFaceResources.getHeaderFontDescriptor().increaseHeight(6)));
        paragraph(
                column,
                "Describe a TDMA network in a few lines, simulate it, and see what lending idle slots buys and costs.",
                2);
        first = choice(
                column,
                "Run a first scenario",
                "Makes a small network and shows its results. Then change a number and press Ctrl+F11.",
                Welcome::runFirst);
        choice(
                column,
                "New scenario...",
                "Starts from a template: a field, a grid, a gateway, nodes linked by hand, or a site of your own.",
                this::newScenario);
        choice(
                column,
                "Read the tutorial",
                "From an empty file to a figure of your own site. The Help menu has the whole manual.",
                () -> Manual.open("tutorial.html"));
        choice(column, "Go to the workbench", "Help > Welcome brings this page back.", Editors::closeWelcome);
    }

    private static Label paragraph(Composite column, String text, int columns) {
        Label label = new Label(column, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(columns, 1)
                .applyTo(label);
        return label;
    }

    private static Button choice(Composite column, String label, String explanation, Runnable onPress) {
        Button button = Widgets.button(column, SWT.PUSH, label, onPress);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(button);
        paragraph(column, explanation, 1);
        return button;
    }

    private static void runFirst() {
        Background.command(
                "Run a First Scenario",
                monitor -> Projects.create(Projects.unused(), Optional.empty(), Template.FIELD),
                file -> {
                    Projects.show(file);
                    new Shortcut().launch(new StructuredSelection(file), ILaunchManager.RUN_MODE);
                });
    }

    private void newScenario() {
        NewScenarioWizard wizard = new NewScenarioWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        new WizardDialog(getIntroSite().getShell(), wizard).open();
    }

    @Override
    public void standbyStateChanged(boolean standby) {
        // The page is the same in a small place.
    }

    @Override
    public void setFocus() {
        first.setFocus();
    }
}
