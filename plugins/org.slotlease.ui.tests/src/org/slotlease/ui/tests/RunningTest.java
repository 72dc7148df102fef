package org.slotlease.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slotlease.ui.tests.Controls.column;
import static org.slotlease.ui.tests.Workbench.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.ILaunchConfigurationTab;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.export.Target;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.ResultReader;
import org.slotlease.study.run.StudyRunner;
import org.slotlease.study.settings.Setting;
import org.slotlease.ui.launch.HeadlessRun;
import org.slotlease.ui.launch.LaunchRequest;
import org.slotlease.ui.launch.SimulationJob;
import org.slotlease.ui.launch.Tabs;
import org.slotlease.ui.results.ResultsView;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Editors;
import org.slotlease.ui.views.TimelineView;

class RunningTest {
    private static final String FILE = "/test/path.tdma";

    @RegisterExtension
    final Workbench workbench = new Workbench();

    private static ILaunchConfigurationWorkingCopy configuration(LaunchRequest request) throws CoreException {
        ILaunchConfigurationWorkingCopy made = DebugPlugin.getDefault()
                .getLaunchManager()
                .getLaunchConfigurationType(LaunchRequest.TYPE)
                .newInstance(null, "test");
        request.storeIn(made);
        return made;
    }

    static Controls run(LaunchRequest request) throws CoreException {
        Controls view = Workbench.view(ResultsView.ID);
        int before = view.labelled("Run", Combo.class).getItemCount();
        configuration(request).launch(ILaunchManager.RUN_MODE, null);
        await(
                "the run",
                () -> view.labelled("Run", Combo.class).getItemCount() > before
                        && Workbench.isIdle(SimulationJob.class));
        return view;
    }

    private static MenuItem menuItem(Menu menu, String label) {
        menu.notifyListeners(SWT.Show, new Event());
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").contains(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the menu lacks " + label));
    }

    private static double number(Table table, String metric, String header) {
        return Double.parseDouble(column(table, header)
                .get(column(table, "Metric").indexOf(metric))
                .split(" ")[0]);
    }

    @Test
    void runsFromTheExplorerAndShowsLeasingBesidePlainTdma() throws Exception {
        Controls view = Workbench.view(ResultsView.ID);
        IFile file = workbench.write("path.tdma", Samples.PATH);
        Tree tree =
                Workbench.view(IPageLayout.ID_PROJECT_EXPLORER).all(Tree.class).get(0);
        ((ISetSelectionTarget) Editors.page().getActivePart()).selectReveal(new StructuredSelection(file));
        menuItem(menuItem(tree.getMenu(), "Run As").getMenu(), "SlotLease Simulation")
                .notifyListeners(SWT.Selection, new Event());
        tree.getMenu().notifyListeners(SWT.Hide, new Event());
        view.paintedCanvas();
        view.choose("Group", "Busy");
        Table table = view.turnTo("Metrics");
        // Under plain TDMA a packet waits half a frame of 24 ms.
        assertEquals(12, number(table, "Busy.wait", "Plain TDMA"), 0.3);
        assertTrue(number(table, "Busy.wait", "Leasing") < number(table, "Busy.wait", "Plain TDMA"));
    }

    @Test
    void usesTheConfigurationsScenarioSeedAndFolder() throws Exception {
        workbench.write("path.tdma", Samples.PATH + "scenario Other extends Path { }");
        run(new LaunchRequest(FILE, "Other", "77", "1", "elsewhere", ""));
        assertEquals(
                77,
                ResultReader.read(workbench.path("elsewhere/Other"))
                        .study()
                        .points()
                        .get(0)
                        .amount(Setting.SEED));
        assertFalse(Files.exists(workbench.path("elsewhere/Path")));
    }

    @Test
    void theConfigurationPageRefusesABadSeed() throws Exception {
        Shell shell = new Shell();
        Tabs tabs = new Tabs();
        tabs.createTabs(null, ILaunchManager.RUN_MODE);
        ILaunchConfigurationTab tab = tabs.getTabs()[0];
        tab.createControl(shell);
        ILaunchConfigurationWorkingCopy stored = configuration(new LaunchRequest(FILE, "Path", "5", "2", "out", ""));
        tab.initializeFrom(stored);
        assertTrue(tab.isValid(stored));
        new Controls(shell).labelled("Seed:", Text.class).setText("many");
        tab.performApply(stored);
        assertEquals(new LaunchRequest(FILE, "Path", "many", "2", "out", ""), LaunchRequest.of(stored));
        assertFalse(tab.isValid(stored));
        shell.dispose();
    }

    @Test
    void cancellingKeepsTheEarlierResults() throws Exception {
        workbench.write("path.tdma", Samples.PATH);
        Controls view = run(LaunchRequest.of(FILE));
        Path summary = workbench.path("results/Path/summary.csv");
        String earlier = Files.readString(summary);
        workbench.write("path.tdma", Samples.PATH.replace("60 s  replications 4", "1000 d  replications 1000"));
        configuration(LaunchRequest.of(FILE)).launch(ILaunchManager.RUN_MODE, null);
        view.awaitText("Simulating Path: 2,000 runs");

        view.press("Cancel");

        view.awaitText("cancelled");
        await(
                "the workers to stop",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().startsWith("slotlease-")));
        assertEquals(earlier, Files.readString(summary));
    }

    @Test
    void aFileWithAnErrorSaysWhere() throws Exception {
        workbench.write("path.tdma", Samples.PATH.replace("x : Busy", "x : Bsuy"));
        configuration(LaunchRequest.of(FILE)).launch(ILaunchManager.RUN_MODE, null);
        Workbench.view(ResultsView.ID).awaitText("path.tdma:6:14: there is no class 'Bsuy'");
    }

    @Test
    void sortsNodesAndLeadsToTheirTimeline() throws Exception {
        workbench.write("path.tdma", Samples.PATH);
        Table table = run(LaunchRequest.of(FILE)).turnTo("Nodes");
        await("the nodes", () -> table.getItemCount() == 4);
        TableColumn borrowed = Stream.of(table.getColumns())
                .filter(each -> each.getText().equals("borrowed_slots"))
                .findFirst()
                .orElseThrow();
        borrowed.notifyListeners(SWT.Selection, new Event());
        borrowed.notifyListeners(SWT.Selection, new Event());
        await("the borrower on top", () -> column(table, "node").get(0).equals("x"));
        table.select(0);
        table.notifyListeners(SWT.DefaultSelection, new Event());
        Workbench.view(TimelineView.ID).awaitText("node x held a lease");
    }

    @Test
    void opensAFolderThatItDidNotWriteAndLinksVerdictsToTheirLines() throws Exception {
        workbench.write("path.tdma", Samples.PATH);
        Study study = SourceFile.read(workbench.path("path.tdma")).studies().get(0);
        StudyRunner.run(SourceFile.generate(study), workbench.path("out/Path"), 1, new HeadlessRun());
        ResultsView.open(workbench.path("out"));
        Controls view = Workbench.view(ResultsView.ID);
        view.paintedCanvas();
        Table table = view.turnTo("Expectations");
        assertEquals(List.of("met", "met", "FAILED", "FAILED"), column(table, "Verdict"));
        table.select(2);
        table.notifyListeners(SWT.DefaultSelection, new Event());
        await("the editor", () -> Editors.page().getActiveEditor() != null);
        ITextEditor editor = (ITextEditor) Editors.page().getActiveEditor();
        assertEquals("  expect network.loss < 0 %", Editors.selectionOf(editor).in(Workbench.text(editor)));
    }

    @Test
    void comparesARunWithTheOneThatItReplaced() throws Exception {
        workbench.write("path.tdma", Samples.PATH.replace("lending fixed { lease sweep(1, 2) s }", "lending none"));
        run(LaunchRequest.of(FILE));
        workbench.write(
                "path.tdma",
                Samples.PATH
                        .replace("lending fixed { lease sweep(1, 2) s }", "lending none")
                        .replace("slots 24", "slots 12"));
        Controls view = run(LaunchRequest.of(FILE));
        String earlier = view.labelled("Run", Combo.class).getItem(1);
        view.choose("Compare with", earlier);
        Table table = view.turnTo("Metrics");
        // Half the frame, half the wait.
        assertEquals(12, number(table, "network.wait", earlier), 0.3);
        assertEquals(-6, number(table, "network.wait", "Difference"), 0.3);
    }

    @Test
    void generatesTheChosenTargetFromTheEditorsTextAndKeepsAnEditedFile() throws Exception {
        ITextEditor editor = workbench.edit("path.tdma", Samples.PATH);
        Workbench.type(editor, "link a", "node unsaved : Busy  link unsaved -- a");
        generate(editor, Target.DOT, "");
        Path drawing = workbench.path("generated/dot/Path.dot");
        assertTrue(Files.readString(drawing).contains("unsaved"));

        Files.writeString(drawing, "mine");
        generate(editor, Target.DOT, "");
        assertEquals("mine", Files.readString(drawing));
    }

    @Test
    void generatesFirmwareWithTheAddressesOfATable() throws Exception {
        workbench.write("motes.csv", "name,address\na,0012.4b00.060d.b614\nb,0012.4b00.060d.b1e7\n");
        ITextEditor editor = workbench.edit("pair.tdma", """
                class Meter { traffic poisson 1 /s }
                scenario Pair { topology explicit { node a : Meter  node b : Meter  link a -- b } }
                """);
        generate(editor, Target.CONTIKI, "motes.csv");
        assertTrue(Files.readString(workbench.path("generated/contiki/Pair-contiki/slotlease-schedule.c"))
                .contains("0x0d, 0xb1, 0xe7"));
    }

    private static void generate(ITextEditor editor, Target target, String addresses) throws Exception {
        AtomicBoolean answered = new AtomicBoolean();
        editor.getSite().getService(IHandlerService.class).executeCommand("org.slotlease.ui.generate", null);
        Workbench.answerDialog("Generate", dialog -> {
            dialog.choose("Target:", target.id() + ": " + target.description());
            dialog.labelled("Addresses:", Text.class).setText(addresses);
            dialog.press("OK");
            answered.set(true);
        });
        await("the files", () -> answered.get() && Workbench.isIdle(Background.class));
    }

    @Test
    void theRunButtonRunsAFileOutsideTheWorkspace() throws Exception {
        Path folder = Files.createTempDirectory(workbench.path("..").normalize(), "outside");
        Controls view = Workbench.view(ResultsView.ID);
        ITextEditor editor = Editors.open(Files.writeString(folder.resolve("path.tdma"), Samples.PATH))
                .orElseThrow();
        editor.getSite()
                .getService(IHandlerService.class)
                .executeCommand("org.eclipse.debug.ui.commands.RunLast", null);
        view.paintedCanvas();
        assertTrue(Files.exists(folder.resolve("results/Path/summary.csv")));
    }
}
