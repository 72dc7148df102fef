package org.slotlease.ui.views;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.slotlease.study.pictures.Picture;
import org.slotlease.study.pictures.Timeline;
import org.slotlease.study.pictures.TimelinePicture;
import org.slotlease.study.plan.Study;
import org.slotlease.study.trace.Times;
import org.slotlease.study.trace.Trace;
import org.slotlease.study.trace.TraceReader;
import org.slotlease.study.trace.TraceWriter;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Editors;
import org.slotlease.ui.support.PictureCanvas;
import org.slotlease.ui.support.SpotChooser;
import org.slotlease.ui.support.Widgets;

/** Nodes against time: a replay of the scenario under the cursor or of a run, or a trace file. */
public final class TimelineView extends ViewPart {
    public static final String ID = "org.slotlease.ui.timeline";
    private static final int QUIET_MILLISECONDS = 300;

    private Button backToEditor;
    private boolean following;
    private SpotChooser spot;
    private TimelineFilters filters;
    private Text from;
    private Text length;
    private PictureCanvas canvas;
    private Label status;
    private Background loader;
    private ScenarioTracker tracker;
    private Optional<Study> study = Optional.empty();
    private String subject = "";

    public static TimelineView reveal() {
        return Editors.showView(ID, TimelineView.class, IWorkbenchPage.VIEW_ACTIVATE);
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite column = Widgets.column(parent);
        Composite bar = Widgets.bar(column);
        backToEditor = Widgets.button(bar, SWT.PUSH, "Follow the editor", () -> {
            setFollowing(true);
            tracker.repeat();
        });
        setFollowing(true);
        spot = new SpotChooser(bar, this::replay, () -> change(shown -> shown.selecting(spot.node())));
        from = Widgets.field(bar, "From", "0 s", this::replay);
        length = Widgets.field(bar, "Length", "auto", this::replay);
        Widgets.button(bar, SWT.PUSH, "Next handshake", () -> change(TimelinePicture::atNextHandshake));
        Widgets.button(bar, SWT.PUSH, "Next loss", () -> change(TimelinePicture::atNextLoss))
                .setToolTipText("The next collision or, in a window without any, the next drop");
        filters = new TimelineFilters(bar, () -> change(shown -> shown.filtered(filters.filter())));
        canvas = Widgets.filling(new PictureCanvas(column));
        canvas.showNotice("Open a .tdma file. The scenario under the cursor is replayed here.");
        canvas.onChange(shown -> explain((TimelinePicture) shown));
        canvas.onClick(shown -> spot.chooseNode(((TimelinePicture) shown).selectedName()));
        status = Widgets.statusLine(column);
        loader = new Background("Replaying", column, message -> {
            canvas.showNotice(message);
            Widgets.setText(status, "");
        });
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(Widgets.action("open", "Open a Trace File...", this::chooseFile));
        tools.add(Widgets.action("fit", "Show the Whole Window", () -> canvas.change(Picture::fitted)));
        tools.add(Widgets.action("export", "Export the Events as CSV...", this::export));
        tracker = new ScenarioTracker(this, column, this::follow, reason -> {
            if (following) {
                loader.cancel();
                Widgets.setText(status, "Not up to date. " + reason);
            }
        });
    }

    private void setFollowing(boolean on) {
        following = on;
        Widgets.setShown(backToEditor, !on);
    }

    private void change(UnaryOperator<TimelinePicture> gesture) {
        canvas.change(shown -> gesture.apply((TimelinePicture) shown));
    }

    private void follow(Study found) {
        if (following) {
            show(found);
        }
    }

    /** Leaves the editor for a finished run. */
    public void replay(Study finished) {
        setFollowing(false);
        show(finished);
    }

    private void show(Study shown) {
        study = Optional.of(shown);
        spot.offer(shown);
        replay();
    }

    private void replay() {
        study.ifPresent(shown -> {
            int at = spot.point();
            Stream.of(from, length).forEach(field -> Widgets.setShown(field.getParent(), true));
            int replicated = spot.replication();
            String start = from.getText();
            String duration = length.getText();
            load(
                    shown.name(),
                    QUIET_MILLISECONDS,
                    monitor -> new Timeline(
                            Trace.replay(
                                    shown,
                                    at,
                                    replicated,
                                    start.isBlank() ? 0 : Times.parse("From", start),
                                    duration.isBlank()
                                            ? OptionalDouble.empty()
                                            : OptionalDouble.of(Times.parse("Length", duration)),
                                    share -> Background.stopIfCancelled(monitor)),
                            shown.points().get(at).lends()));
        });
    }

    private void chooseFile() {
        FileDialog dialog = new FileDialog(getSite().getShell(), SWT.OPEN);
        dialog.setText("Open a Trace");
        dialog.setFilterPath(Editors.currentFolder());
        dialog.setFilterExtensions("*.csv", "*");
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(this::open);
    }

    public void open(Path file) {
        leaveScenario();
        load(file.getFileName().toString(), 0, monitor -> new Timeline(TraceReader.read(file)));
    }

    public void show(String name, Trace trace) {
        leaveScenario();
        load(name, 0, monitor -> new Timeline(trace));
    }

    private void leaveScenario() {
        setFollowing(false);
        study = Optional.empty();
        spot.withdraw();
        Stream.of(from, length).forEach(field -> Widgets.setShown(field.getParent(), false));
    }

    private void load(String name, int delay, Background.Work<Timeline> source) {
        Optional<String> node = spot.node();
        Widgets.setText(status, name + ": loading...");
        loader.start(delay, monitor -> TimelinePicture.of(source.run(monitor), node), picture -> {
            subject = name;
            filters.offer(picture.timeline().trace());
            canvas.show(
                    (node.equals(spot.node()) ? picture : picture.selecting(spot.node())).filtered(filters.filter()));
        });
    }

    private void explain(TimelinePicture shown) {
        Widgets.setText(
                status,
                subject + ", " + shown.timeline().window() + ". "
                        + (shown.account().isEmpty()
                                ? "Click a node to see how it fared. Drag to move, and turn the wheel to zoom."
                                : shown.account() + " Click it again to see all nodes."));
    }

    private void export() {
        canvas.picture()
                .map(shown -> ((TimelinePicture) shown).timeline().trace())
                .ifPresent(trace -> Widgets.export(canvas, "trace.csv", monitor -> TraceWriter.toBytes(trace)));
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }
}
