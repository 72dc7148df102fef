package org.slotlease.dsl.ide.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.slotlease.dsl.resolve.Problem;
import org.slotlease.dsl.resolve.Resolution;
import org.slotlease.dsl.tdma.Scenario;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.theory.ExpectedLoss;
import org.slotlease.engine.theory.LeaseLength;
import org.slotlease.engine.theory.Rounds;
import org.slotlease.study.plan.Instantiation;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.Numbers;

/** What follows from a setting in theory, on the network of each sweep point's first replication. */
final class DerivedValues {
    private static final int MOST_POINTS = 6;
    private static final int MOST_NODES = 20_000;

    private DerivedValues() {}

    static Optional<List<String>> ofScenario(Scenario scenario) {
        try {
            Study study = new Resolution(scenario).study();
            return Optional.of(List.of(Numbers.counted(study.points().size(), "sweep point") + ", "
                    + Numbers.counted(study.replications(), "run") + "."));
        } catch (Problem reportedInItsOwnFile) {
            return Optional.empty();
        }
    }

    static List<String> of(Setting setting, Study study) {
        int shown = Math.min(MOST_POINTS, study.points().size());
        List<String> figures = new ArrayList<>();
        for (int point = 0; point < shown; point++) {
            var setup = Instantiation.of(study.points().get(point));
            if (setup.topology().nodeCount() > MOST_NODES) {
                return List.of();
            }
            figures.add(describe(setting.section(), new Network(setup, 0)));
        }
        boolean varies = figures.stream().distinct().count() > 1;
        if (!varies && figures.get(0).isEmpty()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>(List.of("", "Predicted for " + study.name() + ", replication 0:"));
        for (int point = 0; point < (varies ? shown : 1); point++) {
            lines.add((varies ? study.label(point) + ": " : "") + figures.get(point));
        }
        if (shown < study.points().size()) {
            lines.add("(the first " + shown + " of " + study.points().size() + " sweep points)");
        }
        return lines;
    }

    private static String describe(Section section, Network network) {
        Frame frame = network.frame();
        return switch (section) {
            case CLASS ->
                overClasses(
                        network,
                        nodes -> followsTheory(network, nodes),
                        nodes -> nodes.name() + " loses "
                                + Dimension.RATIO.format(ExpectedLoss.ofPlainTdma(nodes, frame), 2)
                                + " under plain TDMA");
            case TOPOLOGY ->
                Numbers.counted(network.size(), "node") + ", "
                        + Numbers.counted(network.graph().linkCount(), "link") + ", maximum degree "
                        + network.graph().maxDegree() + ", " + Numbers.counted(network.colourCount(), "colour");
            case SCHEDULE ->
                "a frame of " + Numbers.counted(frame.slots(), "slot") + " lasts "
                        + Dimension.TIME.format(frame.seconds(), 3);
            case LENDING -> lending(network);
            case RUN -> Numbers.counted(network.horizon() / frame.slots(), "frame") + " in a replication";
            default -> "";
        };
    }

    private static String lending(Network network) {
        Optional<Policy.Adaptive> budget = network.setup().lending().policy().adaptive();
        if (budget.isPresent()) {
            int frames = new Rounds(network.setup(), budget.get(), network.frame()).frames();
            return "a round of " + Numbers.counted(frames, "frame") + " lasts "
                    + Dimension.TIME.format(frames * network.frame().seconds(), 3);
        }
        return network.setup().lending().isPlain()
                ? "nobody lends"
                : overClasses(network, TrafficClass::lends, nodes -> lease(network, nodes));
    }

    private static String overClasses(
            Network network, Predicate<TrafficClass> chosen, Function<TrafficClass, String> text) {
        return network.setup().classes().stream()
                .filter(chosen)
                .map(text)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private static String lease(Network network, TrafficClass nodes) {
        Frame frame = network.frame();
        LeaseLength length = new LeaseLength(
                network.setup().lending().policy(), frame, network.graph().maxDegree());
        if (!length.policy().hasFormula() || network.routes().exist()) {
            // A policy decides at run time, and a relay's lease depends on what it forwards.
            return "";
        }
        long slots = length.slots(
                nodes.traffic().meanRate("", 0.5, network.setup().duration()),
                nodes.buffer().wholeAt(0.5));
        return nodes.name() + " lends for "
                + (slots >= network.horizon() ? "the whole run" : Dimension.TIME.format(slots * frame.slotSeconds(), 3))
                + " at its mean rate"
                + (followsTheory(network, nodes)
                        ? " and loses "
                                + Dimension.RATIO.format(ExpectedLoss.ofLenders(nodes, length, network.horizon()), 2)
                        : "");
    }

    /** The closed forms are for steady Poisson traffic that is broadcast a whole buffer at a time. */
    private static boolean followsTheory(Network network, TrafficClass nodes) {
        return nodes.traffic().isSteadyPoisson()
                && !network.routes().exist()
                && network.setup().schedule().packetsPerSlot() >= nodes.buffer().high();
    }
}
