package org.slotlease.ui.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.slotlease.study.plan.Study;

/** A view's choice of sweep point, replication and node. All views that show the same scenario share it. */
public final class SpotChooser {
    private static final List<SpotChooser> OPEN = new ArrayList<>();
    /** By scenario, for a view that comes to it later. */
    private static final Map<String, Spot> LATEST = new HashMap<>();

    private final Combo point;
    private final Spinner replication;
    private final Runnable onMove;
    private final Runnable onNode;
    private Optional<String> scenario = Optional.empty();
    private IntUnaryOperator replications = at -> 1;
    private Optional<String> node = Optional.empty();

    /** {@code onMove} hears of another point or replication, and {@code onNode} of a node that another view chose. */
    public SpotChooser(Composite bar, Runnable onMove, Runnable onNode) {
        this.onMove = onMove;
        this.onNode = onNode;
        point = Widgets.choice(bar, "At", this::moved);
        replication = Widgets.counter(bar, "Replication", this::moved);
        show(false, false);
        OPEN.add(this);
        point.addDisposeListener(event -> {
            OPEN.remove(this);
            if (OPEN.isEmpty()) {
                LATEST.clear();
            }
        });
    }

    public void offer(Study study) {
        offer(study, at -> study.points().get(at).mostReplications());
    }

    /** {@code counts} gives each point's replications. */
    public void offer(Study study, IntUnaryOperator counts) {
        boolean another = !scenario.equals(Optional.of(study.name()));
        scenario = Optional.of(study.name());
        replications = counts;
        Widgets.offer(point, Widgets.pointsOf(study));
        count();
        if (another) {
            node = Optional.empty();
            Optional.ofNullable(LATEST.get(study.name())).ifPresent(this::take);
        }
    }

    /** For something that is of no scenario, such as a trace file. */
    public void withdraw() {
        scenario = Optional.empty();
        node = Optional.empty();
        show(false, false);
    }

    /** A choice between fewer than two stays hidden. */
    public void show(boolean points, boolean runs) {
        Widgets.setShown(point.getParent(), points && point.getItemCount() > 1);
        Widgets.setShown(replication.getParent(), runs && replications.applyAsInt(point()) > 1);
    }

    public int point() {
        return Widgets.chosen(point);
    }

    public int replication() {
        return replication.getSelection();
    }

    public Optional<String> node() {
        return node;
    }

    /** Tells the other views, but not this one. */
    public void chooseNode(Optional<String> name) {
        if (!node.equals(name)) {
            node = name;
            share();
        }
    }

    /** Tells the other views, but not this one. */
    public void choosePoint(int at) {
        choose(at, replication());
    }

    /** Tells the other views, but not this one. */
    public void choose(int at, int run) {
        point.select(at);
        replication.setMaximum(Math.max(1, replications.applyAsInt(at) - 1));
        replication.setSelection(Math.min(run, replications.applyAsInt(at) - 1));
        share();
    }

    /** Tells the other views where this one is. */
    public void share() {
        scenario.ifPresent(name -> {
            Spot spot = new Spot(name, point.getText(), replication(), node);
            LATEST.put(name, spot);
            List.copyOf(OPEN).stream()
                    .filter(other -> other != this && other.scenario.equals(scenario))
                    .forEach(other -> other.follow(spot));
        });
    }

    private void count() {
        Widgets.countTo(replication, Math.max(1, replications.applyAsInt(point())));
    }

    private void moved() {
        count();
        share();
        onMove.run();
    }

    private void take(Spot spot) {
        if (point.indexOf(spot.point()) >= 0) {
            point.select(point.indexOf(spot.point()));
        }
        boolean shown = replication.getParent().getVisible();
        count();
        Widgets.setShown(replication.getParent(), shown);
        replication.setSelection(Math.min(spot.replication(), replications.applyAsInt(point()) - 1));
        node = spot.node();
    }

    private void follow(Spot spot) {
        List<Integer> before = List.of(point(), replication());
        Optional<String> earlier = node;
        take(spot);
        if (!node.equals(earlier)) {
            onNode.run();
        }
        if (!before.equals(List.of(point(), replication()))) {
            onMove.run();
        }
    }
}
