package org.slotlease.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.slotlease.ui.tests.Workbench.await;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.slotlease.ui.launch.LaunchRequest;
import org.slotlease.ui.support.PictureCanvas;
import org.slotlease.ui.views.TopologyView;

@EnabledOnOs(OS.LINUX)
class TablesAndThemesTest {
    @RegisterExtension
    final Workbench workbench = new Workbench();

    private Controls results() throws CoreException {
        workbench.write("path.tdma", Samples.PATH);
        return RunningTest.run(LaunchRequest.of("/test/path.tdma"));
    }

    private static void clickRow(Table table, int row) {
        await("the rows", () -> table.getItemCount() > row && table.isVisible());
        Hands.focus(table);
        Hands.click(table, row);
        await("the selection", () -> table.getSelectionIndex() == row);
    }

    /** The theme's engine is no API, but its preference page offers nothing else to call. */
    @SuppressWarnings("restriction")
    private static void setTheme(String id) {
        PlatformUI.getWorkbench()
                .getService(org.eclipse.e4.ui.css.swt.theme.IThemeEngine.class)
                .setTheme("org.eclipse.e4.ui.css.theme." + id, false);
    }

    private static int cornerOf(PictureCanvas canvas) {
        Image corner = new Image(canvas.getDisplay(), 1, 1);
        GC gc = new GC(canvas);
        gc.copyArea(corner, 1, 1);
        gc.dispose();
        ImageData pixels = corner.getImageData();
        corner.dispose();
        return pixels.palette.getRGB(pixels.getPixel(0, 0)).green;
    }

    @Test
    void everyTableIsRefilledUnderAClickedRowAndThenOutlivesAChangeOfTheme() throws Exception {
        Controls view = results();
        List<TableItem> made = new ArrayList<>();
        view.all(Table.class)
                .forEach(table -> table.addListener(SWT.SetData, event -> made.add((TableItem) event.item)));
        clickRow(view.turnTo("Expectations"), 1);
        clickRow(view.turnTo("Nodes"), 2);
        view.choose("At", "lease 2 s");
        assertEquals(4, view.turnTo("Expectations").getItemCount());
        Table metrics = view.turnTo("Metrics");
        clickRow(metrics, 2);
        Hands.focus(view.labelled("Group", Combo.class));
        Hands.press("Down");
        await("the next group", () -> Controls.column(metrics, "Metric").contains("network.delivery"));
        // An item that its table has forgotten would end the JVM below.
        assertEquals(
                List.of(),
                made.stream()
                        .filter(item -> !item.isDisposed() && item.getParent().indexOf(item) < 0)
                        .map(item -> "lost")
                        .toList());

        workbench.edit("path.tdma", Samples.PATH);
        PictureCanvas map = Workbench.view(TopologyView.ID).paintedCanvas();
        try {
            setTheme("e4_dark");
            await("a dark map", () -> map.isPainted() && cornerOf(map) < 128);
        } finally {
            setTheme("e4_default");
        }
        await("a light map", () -> map.isPainted() && cornerOf(map) > 128);
    }

    @Test
    void theChartedMetricStaysSelectedThroughASort() throws Exception {
        Controls view = results();
        Table table = view.turnTo("Metrics");
        clickRow(table, 2);
        List<String> unsorted = Controls.column(table, "Metric");
        table.getColumn(0).notifyListeners(SWT.Selection, new Event());
        await("the sort", () -> !Controls.column(table, "Metric").equals(unsorted));
        assertEquals(
                List.of(unsorted.get(2)),
                Stream.of(table.getSelection()).map(TableItem::getText).toList());
    }
}
