package org.slotlease.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slotlease.ui.tests.Controls.column;
import static org.slotlease.ui.tests.Workbench.await;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.slotlease.study.chart.Chart;
import org.slotlease.study.pictures.ChartPicture;
import org.slotlease.study.pictures.TopologyPicture;
import org.slotlease.ui.launch.LaunchRequest;
import org.slotlease.ui.launch.TimeLeft;
import org.slotlease.ui.launch.VerdictMarkers;
import org.slotlease.ui.results.ResultsView;
import org.slotlease.ui.support.Editors;
import org.slotlease.ui.support.PictureCanvas;
import org.slotlease.ui.views.TopologyView;

class DiagnosingTest {
    private static final String SITE = """
            class Sensor { traffic periodic 40 /s  buffer sweep(8, 9) }
            class Relay { traffic periodic 0 /s  forward sweep(3, 2) }
            class Sink { gateway }
            scenario Site {
              topology explicit { node far : Sensor  node hub : Relay  node sink : Sink  link far -- hub -- sink }
              schedule { frame 100 ms }
              run { duration 10 s  replications 2 }
              expect network.loss < 1 %
            }
            """;

    @RegisterExtension
    final Workbench workbench = new Workbench();

    private static Controls run() throws CoreException {
        return RunningTest.run(LaunchRequest.of("/test/site.tdma"));
    }

    private static Optional<Chart> chartOf(Controls page) {
        return page.all(PictureCanvas.class).get(0).picture().map(shown -> ((ChartPicture) shown).chart());
    }

    @Test
    void aLossLeadsToItsPlaceOnTheMapAndTheViewsShareThePoint() throws Exception {
        workbench.write("site.tdma", SITE);
        Controls results = run();
        Table losses = results.turnTo("Losses");
        await("the losses", () -> column(losses, "Place").equals(List.of("node hub")));
        losses.select(0);
        losses.notifyListeners(SWT.DefaultSelection, new Event());
        Controls map = Workbench.view(TopologyView.ID);
        map.awaitText("100 % full relay");
        PictureCanvas canvas = map.paintedCanvas();
        assertEquals(Optional.of("hub"), ((TopologyPicture) canvas.picture().orElseThrow()).selectedName());

        String last = map.labelled("At", Combo.class).getItem(3);
        map.choose("At", last);
        await("the other point", () -> column(losses, "Try").equals(List.of("raise forward (2) in class Relay")));
        Table nodes = results.turnTo("Nodes");
        await("the nodes", () -> nodes.getItemCount() == 3);
        Controls.clickWhere(map.paintedCanvas(), "Node far");
        assertEquals("far", nodes.getSelection()[0].getText());
        assertEquals("40 /s", column(nodes, "rate").get(0));
    }

    @Test
    void aFailedExpectationMarksItsLineUntilARunMeetsIt() throws Exception {
        IFile file = workbench.write("site.tdma", SITE);
        run();
        IMarker[] marks = file.findMarkers(VerdictMarkers.TYPE, false, IResource.DEPTH_ZERO);
        assertEquals(
                List.of(8),
                Stream.of(marks)
                        .map(mark -> mark.getAttribute(IMarker.LINE_NUMBER, 0))
                        .toList());
        workbench.write("site.tdma", SITE.replace("sweep(3, 2)", "9"));
        run();
        assertEquals(0, file.findMarkers(VerdictMarkers.TYPE, false, IResource.DEPTH_ZERO).length);
    }

    @Test
    void runsOutliveTheViewAndTheirFolderAndAComparisonNamesWhatDiffers() throws Exception {
        workbench.write("site.tdma", SITE);
        run();
        workbench.write("site.tdma", SITE.replace("100 ms", "50 ms"));
        run();
        Editors.page().hideView(Editors.page().findViewReference(ResultsView.ID));
        Controls view = Workbench.view(ResultsView.ID);
        Combo runs = view.labelled("Run", Combo.class);
        await("the earlier runs", () -> runs.getItemCount() == 2);
        view.choose("Compare with", runs.getItem(1));
        view.awaitText("They differ in: schedule frame 50 ms against 100 ms.");
        view.choose("Run", runs.getItem(1));
        view.page("Nodes");
        view.awaitText("a later run has replaced");
    }

    @Test
    void onePointRunsIntoAFolderOfItsOwn() throws Exception {
        workbench.write("path.tdma", Samples.PATH);
        Table points = RunningTest.run(new LaunchRequest("/test/path.tdma", "", "", "", "", "lease 2 s"))
                .turnTo("Points");
        assertEquals(List.of("2 s"), column(points, "lease"));
        assertEquals(List.of("1"), column(points, "failed"));
        assertFalse(Files.exists(workbench.path("results/Path")));
    }

    @Test
    void theChartPageDrawsASeriesForEachValueOfASecondSetting() throws Exception {
        workbench.write("site.tdma", SITE);
        Controls page = run().page("Chart");
        page.choose("Series by", page.labelled("Series by", Combo.class).getItem(1));
        page.labelled("Title", Text.class).setText("Figure 1");
        await(
                "the chart",
                () -> chartOf(page)
                        .filter(chart -> chart.title().equals("Figure 1"))
                        .isPresent());
        assertEquals(
                2,
                chartOf(page).orElseThrow().marks().stream()
                        .map(Chart.Mark::series)
                        .distinct()
                        .count());
        page.labelled("Size", Text.class).setText("wide");
        assertEquals(Optional.empty(), chartOf(page));
    }

    @Test
    void theChartPageDrawsADeclarationFollowsItAndWritesItBack() throws Exception {
        String declared = "chart Hub when buffer == 9 { show Sensor.loss  along forward  compare Fast  title \"Old\" }";
        ITextEditor editor = workbench.edit(
                "site.tdma",
                SITE.replace("expect", declared + "\n  expect")
                        + "scenario Fast extends Site { schedule { frame 50 ms } }");
        Controls view = run();
        Controls page = view.page("Chart");
        await(
                "the declared chart",
                () -> chartOf(page).filter(chart -> chart.title().equals("Old")).isPresent());
        assertEquals(
                List.of("Site", "Fast"),
                chartOf(page).orElseThrow().marks().stream()
                        .map(Chart.Mark::series)
                        .distinct()
                        .toList());
        assertEquals("buffer 9, forward 3", view.labelled("At", Combo.class).getText());

        Workbench.type(editor, "Old", "Saved");
        editor.doSave(null);
        await(
                "the saved title",
                () -> page.labelled("Title", Text.class).getText().equals("Saved"));

        page.labelled("Y axis", Text.class).setText("Lost");
        Workbench.answerDialog("Write to Scenario", dialog -> dialog.press("OK"));
        page.press("Write to Scenario...");
        await("the declaration", () -> Workbench.text(editor).contains("""
          chart Hub when buffer == 9 {
            show Sensor.loss
            along forward
            compare Fast
            title "Saved"
            ylabel "Lost"
          }
          expect\
        """));
    }

    @Test
    void tuneVerifyAndCapacityRunOnTheOpenScenario() throws Exception {
        ITextEditor editor = workbench.edit(
                "path.tdma", Samples.PATH.replace("sweep(1, 2)", "1").replace("60 s", "5 s"));
        Controls view = Workbench.view(ResultsView.ID);
        IHandlerService commands = editor.getSite().getService(IHandlerService.class);
        commands.executeCommand("org.slotlease.ui.verify", null);
        view.awaitText("Path: no collision in");
        commands.executeCommand("org.slotlease.ui.tune", null);
        view.awaitText("No setting keeps the expectations true");
        assertTrue(Files.exists(workbench.path("results/Path-tuning.html")));
        Editors.page().activate(editor);
        commands.executeCommand("org.slotlease.ui.capacity", null);
        view.awaitText("The capacity of Path is in");
    }

    @Test
    void theTimeLeftFollowsThePaceOfTheCurrentRound() {
        AtomicLong clock = new AtomicLong();
        TimeLeft left = new TimeLeft(() -> clock.get() * 1_000_000_000);
        assertEquals(Optional.empty(), left.at(0.5));
        clock.set(10);
        assertEquals(Optional.of("about 10 s left"), left.at(0.75));
        assertEquals(Optional.empty(), left.at(0));
        clock.set(14);
        assertEquals(Optional.of("about 4 s left in round 2"), left.at(0.5));
    }
}
