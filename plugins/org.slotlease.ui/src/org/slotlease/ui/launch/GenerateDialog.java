package org.slotlease.ui.launch;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.slotlease.export.Target;
import org.slotlease.study.plan.Study;
import org.slotlease.ui.support.Widgets;

/** Asks which run of which scenario to generate, for which tool, and where. */
final class GenerateDialog extends TitleAreaDialog {
    private final List<Study> studies;
    private final Consumer<Answer> onChoice;
    private Combo scenario;
    private Combo target;
    private Combo point;
    private Spinner replication;
    private Text addresses;
    private Text folder;

    /** Paths are relative to the scenario's file. */
    record Answer(Study study, Target target, int point, int replication, Optional<String> addresses, String folder) {}

    GenerateDialog(Shell parent, List<Study> studies, Consumer<Answer> onChoice) {
        super(parent);
        this.studies = studies;
        this.onChoice = onChoice;
        setHelpAvailable(false);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        getShell().setText("Generate");
        setTitle("Generate for Another Tool");
        setMessage("The files have the topology, the slots and the rates of one replication.");
        Composite form = Widgets.filling(new Composite(area, SWT.NONE));
        GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).applyTo(form);
        target = row(form, "&Target:", place -> new Combo(place, SWT.READ_ONLY));
        scenario = row(form, "&Scenario:", place -> new Combo(place, SWT.READ_ONLY));
        point = row(form, "Sweep &point:", place -> new Combo(place, SWT.READ_ONLY));
        replication = row(form, "&Replication:", place -> new Spinner(place, SWT.BORDER));
        addresses = row(form, "&Addresses:", place -> new Text(place, SWT.BORDER));
        addresses.setMessage("a table of names and link-layer addresses");
        folder = row(form, "&Folder:", place -> new Text(place, SWT.BORDER));
        target.setItems(Stream.of(Target.values())
                .map(each -> each.id() + ": " + each.description())
                .toArray(String[]::new));
        target.select(Target.NS3.ordinal());
        scenario.setItems(studies.stream().map(Study::name).toArray(String[]::new));
        scenario.select(0);
        Stream.of(target, scenario, point).forEach(combo -> combo.addListener(SWT.Selection, event -> update()));
        update();
        return area;
    }

    private static <T extends Control> T row(Composite form, String label, Function<Composite, T> maker) {
        new Label(form, SWT.NONE).setText(label);
        T control = maker.apply(form);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
        return control;
    }

    private Target chosenTarget() {
        return Target.values()[Widgets.chosen(target)];
    }

    private void update() {
        Study study = studies.get(Widgets.chosen(scenario));
        int at = Math.min(Widgets.chosen(point), study.points().size() - 1);
        point.setItems(Widgets.pointsOf(study).toArray(String[]::new));
        point.select(at);
        int replications = study.points().get(at).mostReplications();
        replication.setMaximum(replications - 1);
        point.setEnabled(!chosenTarget().holdsWholeStudy() && study.points().size() > 1);
        replication.setEnabled(!chosenTarget().holdsWholeStudy() && replications > 1);
        addresses.setEnabled(chosenTarget().takesAddresses());
        folder.setMessage("generated/" + chosenTarget().id());
    }

    @Override
    protected void okPressed() {
        onChoice.accept(new Answer(
                studies.get(Widgets.chosen(scenario)),
                chosenTarget(),
                point.isEnabled() ? Widgets.chosen(point) : 0,
                replication.isEnabled() ? replication.getSelection() : 0,
                Optional.of(addresses.getText().strip()).filter(file -> addresses.isEnabled() && !file.isEmpty()),
                folder.getText().isBlank()
                        ? folder.getMessage()
                        : folder.getText().strip()));
        super.okPressed();
    }
}
