package org.slotlease.ui.launch;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.slotlease.dsl.ide.editing.OpenFiles;
import org.slotlease.study.plan.Study;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Messages;
import org.slotlease.ui.support.Places;
import org.slotlease.ui.support.Widgets;

/** The fields of a {@link LaunchRequest}. */
final class SimulationTab extends AbstractLaunchConfigurationTab {
    private Text file;
    private Combo scenario;
    private Combo point;
    private List<Study> studies = List.of();
    private Text seed;
    private Text threads;
    private Text folder;
    private Background names;

    @Override
    public String getName() {
        return "Simulation";
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
        setControl(page);
        names = new Background("Reading scenarios", page, unreadable -> offerScenarios(List.of()));
        file = field(page, "&File:", "/project/file.tdma", 1);
        Widgets.button(page, SWT.PUSH, "&Browse...", this::browse);
        scenario = choice(page, "&Scenario:");
        point = choice(page, "Sweep &point:");
        scenario.addModifyListener(event -> offerPoints());
        seed = field(page, "S&eed:", "as in the scenario", 2);
        threads = field(page, "&Threads:", "one for each core", 2);
        folder = field(page, "&Output folder:", "results, beside the file", 2);
        file.addModifyListener(event -> {
            LaunchRequest typed = LaunchRequest.of(file.getText().strip());
            names.start(
                    200,
                    monitor -> typed.documents().stream().map(SimJson::study).toList(),
                    this::offerScenarios);
        });
    }

    private Text field(Composite page, String label, String hint, int columns) {
        new Label(page, SWT.NONE).setText(label);
        Text text = new Text(page, SWT.BORDER);
        text.setMessage(hint);
        GridDataFactory.fillDefaults().grab(true, false).span(columns, 1).applyTo(text);
        text.addModifyListener(event -> updateLaunchConfigurationDialog());
        return text;
    }

    private Combo choice(Composite page, String label) {
        new Label(page, SWT.NONE).setText(label);
        Combo combo = new Combo(page, SWT.DROP_DOWN);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
        new Label(page, SWT.NONE).setText("(empty runs all)");
        combo.addModifyListener(event -> updateLaunchConfigurationDialog());
        return combo;
    }

    private void offerScenarios(List<Study> found) {
        studies = found;
        offer(scenario, found.stream().map(Study::name).toList());
        offerPoints();
    }

    private void offerPoints() {
        offer(
                point,
                studies.stream()
                        .filter(study -> studies.size() == 1
                                || study.name().equals(scenario.getText().strip()))
                        .flatMap(study -> Widgets.pointsOf(study).stream())
                        .toList());
    }

    /** Replacing the items would clear the text. */
    private static void offer(Combo combo, List<String> offered) {
        String typed = combo.getText();
        combo.setItems(offered.toArray(String[]::new));
        combo.setText(typed);
    }

    private void browse() {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(getShell(), new LabelProvider());
        dialog.setTitle("Scenario File");
        dialog.setMessage("Choose a file of the workspace:");
        dialog.setElements(Places.scenarioFiles(Places.root()).stream()
                .map(found -> found.getFullPath().toString())
                .toArray());
        if (dialog.open() == Window.OK) {
            file.setText((String) dialog.getFirstResult());
        }
    }

    private LaunchRequest typed() {
        return new LaunchRequest(
                file.getText().strip(),
                scenario.getText().strip(),
                seed.getText().strip(),
                threads.getText().strip(),
                folder.getText().strip(),
                point.getText().strip());
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        LaunchRequest.of(Optional.ofNullable(DebugUITools.getSelectedResource())
                        .filter(resource -> OpenFiles.isScenario(resource.getName()))
                        .map(resource -> resource.getFullPath().toString())
                        .orElse(""))
                .storeIn(configuration);
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        try {
            LaunchRequest stored = LaunchRequest.of(configuration);
            file.setText(stored.file());
            scenario.setText(stored.scenario());
            point.setText(stored.point());
            seed.setText(stored.seed());
            threads.setText(stored.threads());
            folder.setText(stored.folder());
        } catch (CoreException unreadable) {
            setErrorMessage(Messages.describe(unreadable));
        }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        typed().storeIn(configuration);
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        Optional<String> objection = typed().objection();
        setErrorMessage(objection.orElse(null));
        return objection.isEmpty();
    }
}
