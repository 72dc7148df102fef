package org.slotlease.export;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slotlease.study.plan.Point;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;
import org.slotlease.study.text.Numbers;

/**
 * The part of the language that a target expresses. All else that a scenario says is reported, so a setting that is
 * added to the language gets its warning with no change here.
 */
final class Vocabulary {
    /** All that goes into the graph and its colouring, and so into every export. */
    static final Vocabulary GRAPH = new Vocabulary(Set.of(), Set.of())
            .plus(Setting.AREA, Setting.SPACING, Setting.COLUMNS, Setting.PLACEMENT, Setting.RANGE)
            .plus(Setting.CLUSTERS, Setting.RADIUS, Setting.CENTRED, Setting.CONNECTED, Setting.FANOUT)
            .plus(Setting.NODES, Setting.DEFAULT, Setting.NODE, Setting.LINK, Setting.SEED, Setting.CLEARANCE)
            .plus("topology random", "topology clusters", "topology grid", "topology line", "placement listed")
            .plus("topology star", "topology tree", "topology explicit", "topology file", "placement shuffled");

    static final Vocabulary SCHEDULE =
            GRAPH.plus(Setting.SLOT, Setting.FRAME, Setting.SLOTS, Setting.PACKETS, Setting.BUFFER);

    static final Vocabulary SIMULATION =
            SCHEDULE.plus(Setting.TRAFFIC, Setting.DURATION).plus("traffic poisson");

    private static final String SEVERAL_SLOTS = "node slots";

    private final Set<Setting> settings;

    /** A block's keyword with a kind, or a setting's keyword with one of its words. */
    private final Set<String> phrases;

    private Vocabulary(Set<Setting> settings, Set<String> phrases) {
        this.settings = settings;
        this.phrases = phrases;
    }

    Vocabulary withLinkLoss() {
        return plus(Setting.LINK_LOSS).plus("links constant", "links distance", "links trace");
    }

    /** What a TSCH stack adds: acknowledged packets of a stated size, on their way to a gateway. */
    Vocabulary withTsch() {
        return plus(Setting.GATEWAY, Setting.FORWARD, Setting.RETRIES, Setting.PAYLOAD, Setting.WARMUP)
                .plus(Setting.CHANNELS, Setting.FULL)
                .plus("routing etx", SEVERAL_SLOTS, "full drops", "full refuses");
    }

    Vocabulary withRivals() {
        return plus(Setting.STRETCH, Setting.PERIOD, Setting.CELLS, Setting.ROOT)
                .plus("schedule weighted", "schedule orchestra", "cells sender", "cells receiver", "cells link");
    }

    boolean hasSchedule(String kind) {
        return phrases.contains(Section.SCHEDULE.keyword() + " " + kind);
    }

    private Vocabulary plus(Setting... more) {
        Set<Setting> all = EnumSet.copyOf(List.of(more));
        all.addAll(settings);
        return new Vocabulary(all, phrases);
    }

    private Vocabulary plus(String... more) {
        Set<String> all = new HashSet<>(List.of(more));
        all.addAll(phrases);
        return new Vocabulary(settings, all);
    }

    /** One for each class or block that says more than the target can. */
    List<String> omissions(ExportedRun run, boolean everyPoint) {
        Study study = run.study();
        Set<String> omissions = new LinkedHashSet<>();
        for (Point point : everyPoint ? study.points() : List.of(run.point())) {
            point.classes()
                    .forEach((name, block) -> omission("class " + name, block).ifPresent(omissions::add));
            for (Block block : point.blocks().values()) {
                omission((block.section().keyword() + " " + block.kind()).strip(), block)
                        .ifPresent(omissions::add);
            }
        }
        if (run.pinsSeveralSlots() && !phrases.contains(SEVERAL_SLOTS)) {
            omissions.add("several slots for one node; each has its first");
        }
        if (run.followsTrace() && phrases.contains("links trace")) {
            omissions.add("a trace's changes with channel, direction and time; each link has its mean loss");
        }
        omissions.addAll(beyondOneRun(run, everyPoint));
        return List.copyOf(omissions);
    }

    /** What a study says that is no setting of one run. */
    static List<String> beyondOneRun(ExportedRun run, boolean everyPoint) {
        Study study = run.study();
        List<String> omissions = new ArrayList<>();
        if (!everyPoint && study.points().size() > 1) {
            omissions.add("the sweep of " + Numbers.counted(study.points().size(), "point") + "; this is point "
                    + run.pointIndex() + " (" + study.label(run.pointIndex()) + ")");
        }
        if (run.point().replications() > 1) {
            omissions.add(
                    "`replications " + run.point().replications() + "`; this is replication " + run.replication());
        }
        if (!study.expectations().isEmpty()) {
            omissions.add("`expect` lines");
        }
        return omissions;
    }

    private Optional<String> omission(String heading, Block block) {
        List<String> lost = new ArrayList<>();
        block.values().forEach((setting, value) -> {
            String word = setting.words().isEmpty() ? "" : wordOf(value);
            String phrase = (setting.keyword() + " " + word).strip();
            boolean expressed = settings.contains(setting) && (word.isEmpty() || phrases.contains(phrase));
            if (!expressed
                    && setting != Setting.REPLICATIONS
                    && !setting.fallback().equals(Optional.of(value))) {
                lost.add("`" + phrase + "`");
            }
        });
        String listed = String.join(", ", lost);
        if (block.kind().equals(block.section().defaultKind()) || phrases.contains(heading)) {
            return lost.isEmpty() ? Optional.empty() : Optional.of(listed + " in `" + heading + "`" + standIn(block));
        }
        return Optional.of("`" + heading + "`" + (lost.isEmpty() ? "" : " with " + listed)
                + (block.section() == Section.LENDING || block.section() == Section.SCHEDULE
                        ? "; the export has the plain schedule"
                        : ""));
    }

    /** What a simulator's nodes do in place of what their class says. */
    private String standIn(Block block) {
        if (block.section() != Section.CLASS || !settings.contains(Setting.TRAFFIC)) {
            return "";
        }
        boolean reshaped = block.has(Setting.AFTER)
                || block.has(Setting.TRAFFIC)
                        && !phrases.contains("traffic " + wordOf(block.values().get(Setting.TRAFFIC)));
        return (reshaped ? "; its traffic is Poisson at the same mean rate" : "")
                + (block.flag(Setting.GATEWAY) && !settings.contains(Setting.GATEWAY)
                        ? "; every packet is broadcast over one hop"
                        : "");
    }

    private static String wordOf(Value value) {
        if (value instanceof Value.Traffic traffic) {
            return traffic.process();
        }
        return value instanceof Value.Word word ? word.text() : "";
    }
}
