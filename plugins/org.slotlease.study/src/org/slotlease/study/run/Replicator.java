package org.slotlease.study.run;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.network.Steps;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.simulation.Outcome;
import org.slotlease.study.metrics.Replication;
import org.slotlease.study.plan.Instantiation;
import org.slotlease.study.plan.Point;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;

/** One sweep point, ready to give any of its replications: from a store if one has it, and else by simulation. */
record Replicator(Setup setup, String plainKey, String key) {
    /** Plain TDMA is the quicker of the two. */
    private static final double TWINS_SHARE = 0.25;

    /** Where runs come from. */
    interface RunSource {
        Outcome outcome(String key, Network network, Lending lending, DoubleConsumer progress) throws IOException;
    }

    static Replicator of(Point point) {
        Setup setup = Instantiation.of(point);
        Setup unseeded = Instantiation.of(point.with(Setting.SEED, new Value.Amount(0)));
        return new Replicator(
                setup, RunStore.keyOf(unseeded.twin(), setup.seed()), RunStore.keyOf(unseeded, setup.seed()));
    }

    static Set<String> keysOf(Study study) {
        return study.points().stream()
                .map(Replicator::of)
                .flatMap(point -> Stream.of(point.plainKey(), point.key()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    Replication replicate(int replication, RunSource source, DoubleConsumer progress) throws IOException {
        double drawing = Steps.shareOfSetUp(setup);
        Network network = new Network(setup, replication, Steps.between(0, drawing, progress));
        DoubleConsumer running = Steps.between(drawing, 1, progress);
        if (!setup.hasTwin()) {
            return new Replication(network, source.outcome(key, network, Lending.NONE, running), Optional.empty());
        }
        Outcome plain = source.outcome(plainKey, network.twin(), Lending.NONE, Steps.between(0, TWINS_SHARE, running));
        Outcome leasing = source.outcome(key, network, setup.lending(), Steps.between(TWINS_SHARE, 1, running));
        return new Replication(network, plain, Optional.of(leasing));
    }
}
