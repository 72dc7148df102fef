package org.slotlease.ui.views;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.slotlease.study.diagnosis.Diagnosis;
import org.slotlease.study.pictures.ImageFormat;
import org.slotlease.study.pictures.NodeMap;
import org.slotlease.study.pictures.Picture;
import org.slotlease.study.pictures.Shading;
import org.slotlease.study.pictures.TopologyPicture;
import org.slotlease.study.plan.Study;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Editors;
import org.slotlease.ui.support.PictureCanvas;
import org.slotlease.ui.support.SpotChooser;
import org.slotlease.ui.support.Widgets;

/** A live map of the scenario under the cursor, or of a run. */
public final class TopologyView extends ViewPart {
    public static final String ID = "org.slotlease.ui.topology";

    private Button backToEditor;
    private Combo shading;
    private SpotChooser spot;
    private Button names;
    private MovementPlayer player;
    private PictureCanvas canvas;
    private Label status;
    private Background builder;
    private Background mover;
    private boolean moving;
    private Optional<Study> edited = Optional.empty();
    private Optional<Study> study = Optional.empty();

    public static TopologyView reveal() {
        return Editors.showView(ID, TopologyView.class, IWorkbenchPage.VIEW_VISIBLE);
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite column = Widgets.column(parent);
        Composite bar = Widgets.bar(column);
        backToEditor = Widgets.button(bar, SWT.PUSH, "Follow the editor", () -> edited.ifPresent(this::show));
        Widgets.setShown(backToEditor, false);
        shading = Widgets.choice(bar, "Colour by", this::rebuild);
        Widgets.offer(shading, Stream.of(Shading.values()).map(Shading::label).toList());
        spot = new SpotChooser(bar, this::rebuild, () -> change(map -> map.selecting(spot.node())));
        names = Widgets.button(bar, SWT.CHECK, "Names", () -> change(map -> map.naming(names.getSelection())));
        player = new MovementPlayer(bar, this::followPlayer);
        canvas = Widgets.filling(new PictureCanvas(column));
        canvas.showNotice("Open a .tdma file. The scenario under the cursor appears here.");
        canvas.onClick(shown -> spot.chooseNode(((TopologyPicture) shown).selectedName()));
        status = Widgets.statusLine(column);
        builder = new Background("Laying out the topology", column, message -> {
            canvas.showNotice(message);
            Widgets.setText(status, "");
        });
        mover = new Background("Moving the nodes", column, message -> {
            moving = false;
            canvas.showNotice(message);
        });
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(Widgets.action("fit", "Show the Whole Field", () -> canvas.change(Picture::fitted)));
        Widgets.addMenu(
                tools,
                "Export",
                Stream.of(ImageFormat.values())
                        .map(format -> Widgets.action("topology", "Map as " + format + "...", () -> export(format)))
                        .toArray(IAction[]::new));
        new ScenarioTracker(this, column, this::follow, reason -> {
            if (study.equals(edited)) {
                builder.cancel();
                Widgets.setText(status, "Not up to date. " + reason);
            }
        });
    }

    private void change(UnaryOperator<TopologyPicture> gesture) {
        canvas.change(shown -> gesture.apply((TopologyPicture) shown));
    }

    /** One step at a time, so that a large field skips some instead of falling behind. */
    private void followPlayer() {
        canvas.picture().map(shown -> ((TopologyPicture) shown).field()).ifPresent(map -> {
            double seconds = player.share() * map.network().setup().duration();
            if (!moving && seconds != map.seconds()) {
                moving = true;
                mover.start(0, monitor -> map.at(seconds), moved -> {
                    moving = false;
                    change(shown -> shown.field() == map ? shown.with(moved) : shown);
                    followPlayer();
                });
            }
        });
    }

    /** A view that was opened for a run hears of the editor only afterwards, and keeps the run. */
    private void follow(Study found) {
        boolean openedForRun = edited.isEmpty() && study.isPresent();
        edited = Optional.of(found);
        if (openedForRun) {
            offerWayBack();
        } else {
            show(found);
        }
    }

    /** Shows a run, until the scenario under the cursor changes. */
    public void show(Study finished, Shading shaded) {
        shading.select(shaded.ordinal());
        show(finished);
    }

    private void show(Study shown) {
        study = Optional.of(shown);
        offerWayBack();
        spot.offer(shown);
        rebuild();
    }

    private void offerWayBack() {
        Widgets.setShown(
                backToEditor, edited.isPresent() && !edited.map(Study::points).equals(study.map(Study::points)));
    }

    private void rebuild() {
        study.ifPresent(shown -> {
            int at = spot.point();
            int replicated = spot.replication();
            Shading shaded = Shading.values()[Widgets.chosen(shading)];
            Widgets.setText(
                    status,
                    shown.name() + (shaded.needsRun() ? ": simulating this replication..." : ": laying out..."));
            builder.start(
                    0,
                    monitor -> NodeMap.of(shown, at, replicated, shaded, share -> Background.stopIfCancelled(monitor)),
                    map -> {
                        canvas.show(canvas.picture()
                                .map(old -> ((TopologyPicture) old).with(map))
                                .orElseGet(() -> new TopologyPicture(map))
                                .naming(names.getSelection())
                                .selecting(spot.node()));
                        player.offer(map.network().changes());
                        followPlayer();
                        Widgets.setText(
                                status,
                                shown.name() + ": "
                                        + map.diagnosis()
                                                .map(Diagnosis::summary)
                                                .orElseGet(map::summary));
                    });
        });
    }

    /** What is in sight, at the size of the view. */
    private void export(ImageFormat format) {
        Picture.Size size = canvas.size();
        canvas.picture().ifPresent(picture -> {
            String name = study.orElseThrow().name();
            Widgets.export(canvas, name + "-map." + format.extension(), monitor -> format.write(picture, size, name));
        });
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }
}
