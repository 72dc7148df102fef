package org.slotlease.study.run;

import java.util.List;
import java.util.function.UnaryOperator;
import org.slotlease.engine.network.Layout;
import org.slotlease.engine.scenario.ScenarioException;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.study.plan.Instantiation;
import org.slotlease.study.plan.Point;
import org.slotlease.study.plan.Study;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Numbers;

/** Weighs a study against Java's heap first. One that does not fit would collect garbage for minutes, and then fail. */
public final class HeapBudget {
    private static final long MEBIBYTE = 1 << 20;
    private static final long GIBIBYTE = 1 << 30;

    /** The language, the tables and the report. */
    private static final long RESERVED = 32 * MEBIBYTE;

    /** A network this small fits into the slack of the reserve, so refusing it would help nobody. */
    private static final long NEGLIGIBLE = 4 * MEBIBYTE;

    /** A heap that is nearly full is slow, so a further thread must leave room, and so does the advice. */
    private static final double COMFORT = 1.25;

    private static final int USUAL_NEIGHBOURS = 12;

    private final long heap = Runtime.getRuntime().maxMemory();
    private final Study study;
    private final long replications;
    private final UnaryOperator<Footprint> use;

    private HeapBudget(Study study, long replications, UnaryOperator<Footprint> use) {
        this.study = study;
        this.replications = replications;
        this.use = use;
    }

    /** How many of the wanted threads fit. Throws an {@link InputException} if not even one does. */
    static int threadsToRun(Study study, Shard shard, int wanted, StudyProgress progress) {
        long share = (mostReplications(study) + shard.count() - 1) / shard.count();
        return new HeapBudget(study, share, UnaryOperator.identity()).threads(wanted, progress);
    }

    static int threadsToMerge(Study study, int wanted, StudyProgress progress) {
        return new HeapBudget(study, mostReplications(study), Footprint::withoutSimulation).threads(wanted, progress);
    }

    /** Throws an {@link InputException} unless one replication of the point fits. */
    public static void requireForReplay(Study study, Point point) {
        new HeapBudget(study, 1, UnaryOperator.identity()).largest(List.of(point), 1);
    }

    private static long mostReplications(Study study) {
        return study.points().stream().mapToLong(Point::mostReplications).sum();
    }

    private int threads(int wanted, StudyProgress progress) {
        Footprint largest = largest(study.points(), wanted);
        int threads = wanted;
        while (threads > 1 && !isComfortable(largest, threads)) {
            threads--;
        }
        if (threads < Math.min(wanted, replications)) {
            progress.note("using " + Numbers.counted(threads, "thread") + " of " + wanted + ", to fit Java's heap of "
                    + size(heap));
        }
        return threads;
    }

    private Footprint largest(List<Point> points, int threads) {
        Footprint largest = new Footprint(0, 0);
        for (Point point : points) {
            Setup setup = Instantiation.of(point);
            int nodes = setup.topology().nodeCount();
            // Most networks would fit even if all nodes heard each other, and need not be drawn.
            Footprint footprint = use.apply(Footprint.of(setup, nodes - 1, nodes));
            if (!isComfortable(footprint, threads)) {
                // Drawing a million nodes takes seconds, so what is surely too large is refused before that.
                Footprint least = Footprint.least(setup);
                Footprint usual = Footprint.of(setup, USUAL_NEIGHBOURS, 3 * USUAL_NEIGHBOURS);
                require(nodes, use.apply(least), use.apply(least.max(usual)));
                footprint = drawn(setup);
                require(nodes, footprint, footprint);
            }
            largest = largest.max(footprint);
        }
        return largest;
    }

    private Footprint drawn(Setup setup) {
        try {
            Layout layout = Layout.of(setup, 0);
            return use.apply(Footprint.of(setup, layout.graph()));
        } catch (ScenarioException impossible) {
            throw new InputException("scenario " + study.name(), impossible.getMessage());
        }
    }

    /** From 32 GiB on, a reference takes twice the room. */
    private double need(Footprint footprint, int threads) {
        return RESERVED + footprint.atOnce(threads, replications) * (heap < 31 * GIBIBYTE ? 1 : COMFORT);
    }

    private boolean isComfortable(Footprint footprint, int threads) {
        return need(footprint, threads) * COMFORT <= heap;
    }

    private void require(int nodes, Footprint least, Footprint likely) {
        double need = need(least, 1);
        if (need <= Math.max(heap, RESERVED + NEGLIGIBLE)) {
            return;
        }
        double advised = need(likely, 1) * COMFORT;
        String option = advised < GIBIBYTE
                ? (long) Math.ceil(advised / MEBIBYTE) + "m"
                : (long) Math.ceil(advised / GIBIBYTE) + "g";
        throw new InputException(
                "scenario " + study.name(),
                "its " + Numbers.counted(nodes, "node") + " need at least " + size(need)
                        + " of memory, and Java's heap is " + size(heap) + "; use fewer nodes, or set "
                        + "JAVA_TOOL_OPTIONS=-Xmx" + option + " or more on a machine that has it");
    }

    private static String size(double bytes) {
        return bytes < GIBIBYTE ? Math.round(bytes / MEBIBYTE) + " MiB" : Numbers.rounded(bytes / GIBIBYTE, 3) + " GiB";
    }
}
