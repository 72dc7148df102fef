package org.slotlease.study.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.text.Words;

/** The packets of a traffic log that would vanish without a word. */
final class RecordedChecks {
    private final Setup setup;
    private final TrafficClass nodes;
    private final Map<String, List<Double>> times;
    private final List<Finding> findings = new ArrayList<>();

    private RecordedChecks(Setup setup, TrafficClass nodes, Map<String, List<Double>> times) {
        this.setup = setup;
        this.nodes = nodes;
        this.times = times;
    }

    static List<Finding> of(Setup setup, TrafficClass nodes) {
        if (!(nodes.traffic().process() instanceof Traffic.Recorded recorded)) {
            return List.of();
        }
        RecordedChecks checks = new RecordedChecks(setup, nodes, recorded.times());
        checks.checkTimes(checks.checkNames());
        return checks.findings;
    }

    /** Returns the log's names that the topology has. */
    private Set<String> checkNames() {
        Topology topology = setup.topology();
        Set<String> lacking = new TreeSet<>(times.keySet());
        lacking.remove("");
        IntStream.range(0, topology.nodeCount()).forEach(node -> lacking.remove(topology.nameOf(node)));
        Set<String> known = new TreeSet<>(times.keySet());
        known.removeAll(lacking);
        if (!lacking.isEmpty()) {
            String cause = "the topology lacks the log's " + Words.quote(lacking) + ", with " + packets(lacking);
            List<String> own = IntStream.range(0, Math.min(2, topology.nodeCount()))
                    .mapToObj(topology::nameOf)
                    .toList();
            report(
                    known.isEmpty() ? Code.UNKNOWN_NAME : Code.UNUSED_PACKETS,
                    cause + "; name them as it does, like " + Words.quote(own)
                            + (known.isEmpty()
                                    ? ", or for the same packets at every node write "
                                            + "(columns \"node = none\") after the path"
                                    : ""));
        }
        if (topology instanceof Topology.Explicit explicit) {
            checkClasses(explicit);
        }
        return known;
    }

    private void checkClasses(Topology.Explicit topology) {
        List<Boolean> replays = setup.classes().stream()
                .map(other -> other.gateway() || other.traffic().process() instanceof Traffic.Recorded)
                .toList();
        List<String> others = topology.nodes().stream()
                .filter(node -> times.containsKey(node.name()) && !replays.get(node.classIndex()))
                .map(Topology.Node::name)
                .toList();
        if (!others.isEmpty()) {
            report(
                    Code.UNUSED_PACKETS,
                    "the log has " + packets(others) + " for " + Words.quote(others)
                            + ", whose class does not read it; make it " + nodes.name());
        }
    }

    private void checkTimes(Set<String> known) {
        double[] late = known.stream()
                .flatMap(name -> times.get(name).stream())
                .mapToDouble(time -> time)
                .filter(time -> time >= setup.duration())
                .toArray();
        if (late.length > 0) {
            report(
                    Code.UNUSED_PACKETS,
                    "the run ends at " + Dimension.TIME.format(setup.duration()) + ", before "
                            + Numbers.grouped(late.length) + " of the log's "
                            + packets(known) + "; the last is at "
                            + Dimension.TIME.format(Arrays.stream(late).max().orElseThrow())
                            + ", so lengthen the duration or check the unit");
        }
    }

    private String packets(Collection<String> names) {
        return Numbers.counted(
                names.stream().mapToInt(name -> times.get(name).size()).sum(), "packet");
    }

    private void report(Code code, String message) {
        findings.add(new Finding(code, Setting.TRAFFIC, nodes.name(), message));
    }
}
