package org.slotlease.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slotlease.ui.tests.Workbench.await;

import java.util.OptionalInt;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.slotlease.study.pictures.Picture;
import org.slotlease.study.pictures.TopologyPicture;
import org.slotlease.ui.support.PictureCanvas;
import org.slotlease.ui.views.TimelineView;
import org.slotlease.ui.views.TopologyView;

class ViewsTest {
    @RegisterExtension
    final Workbench workbench = new Workbench();

    @Test
    void topologyFollowsTheCursorAndTheTyping() throws Exception {
        Controls view = Workbench.view(TopologyView.ID);
        ITextEditor editor = workbench.edit(
                "a.tdma", Samples.PATH + "scenario Square { topology grid { spacing 10 m  nodes 9 Busy } }");
        view.awaitText("Path: 4 nodes, 3 links");
        Workbench.moveTo(editor, "spacing");
        view.awaitText("Square: 9 nodes, 12 links");
        Workbench.type(editor, "9 Busy", "10000 Bus");
        view.awaitText("Not up to date");
        Workbench.type(editor, "10000 Bus", "10000 Busy");
        view.awaitText("Square: 10,000 nodes, 19,800 links");
        view.paintedCanvas();
    }

    @Test
    void topologySelectsZoomsPansAndShadesBySleep() throws Exception {
        Controls view = Workbench.view(TopologyView.ID);
        workbench.edit("a.tdma", Samples.PATH);
        PictureCanvas canvas = view.paintedCanvas();
        Controls.clickWhere(canvas, "Node x : Busy, slot 1");
        assertEquals(OptionalInt.of(1), shown(canvas).selected());
        Controls.mouse(canvas, SWT.MouseVerticalWheel, 50, 50);
        assertTrue(shown(canvas).zoom() > 1);
        double before = shown(canvas).shiftX();
        Controls.mouse(canvas, SWT.MouseDown, 50, 50);
        Controls.mouse(canvas, SWT.MouseMove, 80, 50);
        Controls.mouse(canvas, SWT.MouseUp, 80, 50);
        assertEquals(before + 30, shown(canvas).shiftX(), 1e-9);

        Object unshaded = shown(canvas).field();
        view.choose("Colour by", "sleep");
        await("the simulation", () -> shown(canvas).field() != unshaded);
        canvas.change(Picture::fitted);
        Controls.clickWhere(canvas, "Node z");
        assertTrue(canvas.getToolTipText().endsWith("sleep 0 %, 0 leases"), canvas.getToolTipText());
    }

    @Test
    void topologyPlaysTheMovement() throws Exception {
        Controls view = Workbench.view(TopologyView.ID);
        workbench.edit("a.tdma", """
                class Cart { traffic poisson 1 /s  speed 1 m/s }
                scenario Yard { topology grid { spacing 10 m  nodes 9 Cart } }
                """);
        view.awaitText("Yard: 9 nodes that move or join");
        PictureCanvas canvas = view.paintedCanvas();
        view.press("Play");
        await("a second of the run", () -> shown(canvas).field().seconds() > 1);
        view.press("Pause");
        Scale slider = view.labelled("Time", Scale.class);
        slider.setSelection(slider.getMaximum() / 2);
        slider.notifyListeners(SWT.Selection, new Event());
        await("the middle of the run", () -> shown(canvas).field().seconds() == 30);
    }

    private static TopologyPicture shown(PictureCanvas canvas) {
        return (TopologyPicture) canvas.picture().orElseThrow();
    }

    @Test
    void timelineSaysWhyANodeGotNoLease() throws Exception {
        workbench.edit("a.tdma", Samples.PATH);
        Controls view = Workbench.view(TimelineView.ID);
        view.labelled("From", Text.class).setText("2 s");
        view.labelled("Length", Text.class).setText("30 s");
        view.awaitText("Path, 2 s to 32 s");
        Controls.clickWhere(view.paintedCanvas(), "Node z");
        view.awaitText("node z heard no offer");
    }

    @Test
    void timelineOpensATraceFile() throws Exception {
        workbench.write("trace.csv", """
                event,slot,time,node,peer,kind,amount,named,detail
                format,,,,,slotlease-trace,1,,
                window,0,0,,,,40,,
                frame,1,0.5,,,,4,,
                node,0,,left,,Quiet,,0,
                node,1,,right,,Busy,,1,
                receive,4,2,right,left,lend_color,,,colour 0
                receive,5,2.5,left,right,a_new_kind,,,
                collision,9,4.5,right,,,,,
                """);
        TimelineView.reveal().open(workbench.path("trace.csv"));
        Controls view = Workbench.view(TimelineView.ID);
        view.awaitText("trace.csv, 0 s to 20 s");
        Controls.clickWhere(view.paintedCanvas(), "Node right");
        view.awaitText("heard 1 offer, but none named it");

        workbench.edit("a.tdma", Samples.PATH);
        view.press("Follow the editor");
        view.awaitText("Path, 0 s to");
    }
}
