package org.slotlease.study.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotlease.engine.network.MeasuredLinks;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.orchestra.OrchestraRules;
import org.slotlease.engine.scenario.Design;
import org.slotlease.engine.scenario.Reading;
import org.slotlease.engine.scenario.Schedule;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.study.plan.Instantiation;
import org.slotlease.study.plan.Point;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;
import org.slotlease.study.text.Numbers;

/** What a schedule needs of the rest of its scenario. */
final class ScheduleChecks {
    private static final double NOTABLE_EXCESS = 1.05;

    private final Point point;
    private final Setup setup;
    private final String kind;
    private final List<Finding> findings = new ArrayList<>();

    private ScheduleChecks(Point point, Setup setup) {
        this.point = point;
        this.setup = setup;
        kind = point.block(Section.SCHEDULE).kind();
    }

    static List<Finding> of(Point point, Setup setup) {
        ScheduleChecks checks = new ScheduleChecks(point, setup);
        if (setup.schedule().design().contends()) {
            checks.checkTsch();
        }
        checks.checkLending();
        checks.checkLinks();
        return checks.findings;
    }

    private void checkTsch() {
        long[] members = setup.topology().classSizes(setup.classes().size());
        if (IntStream.range(0, members.length)
                .noneMatch(index ->
                        members[index] > 0 && setup.classes().get(index).gateway())) {
            report(
                    Code.MISSING,
                    lengthSetting(setup),
                    kind + " gives each node cells to its parent, so it needs a gateway; "
                            + "add a node of a class with 'gateway'");
            return;
        }
        if (!point.block(Section.LINKS).has(Setting.RETRIES)) {
            report(
                    Code.UNLIKE_TSCH,
                    Setting.PACKETS,
                    kind + " needs acknowledgements, so it and its twin retry " + Instantiation.TSCH_RETRIES
                            + " times; write 'links { retries " + Instantiation.TSCH_RETRIES
                            + " }' to give all schedules the same");
        }
        if (!point.block(Section.SCHEDULE).has(Setting.PACKETS)) {
            report(
                    Code.UNLIKE_TSCH,
                    Setting.PACKETS,
                    "a cell will carry all that its node holds, where TSCH sends one packet; write 'packets 1'");
        }
        if (setup.schedule().design() instanceof Design.Msf msf
                && setup.warmup() == 0
                && setup.schedule().stated() == Schedule.Stated.SLOT) {
            report(
                    Code.COLD_START,
                    Setting.WARMUP,
                    "msf starts without cells, and a node takes "
                            + Dimension.TIME.format(setup.schedule().seconds() * msf.slotframe() * msf.window(), 3)
                            + " to ask for its second; write a warmup of several times that");
        }
    }

    private void checkLending() {
        boolean stated = !point.block(Section.LENDING).kind().equals(Section.LENDING.defaultKind());
        if (stated && !point.isColouring() && !point.coordinates().contains(new Value.Word(kind))) {
            report(
                    Code.NO_LEASES,
                    Setting.HANDSHAKE,
                    "only a colouring lends, so this does nothing under " + kind
                            + "; remove it, or write 'schedule sweep(colouring, " + kind + ")'");
        }
        if (point.lends() && setup.topology() instanceof Topology.Explicit explicit) {
            explicit.nodes().stream()
                    .filter(node -> !node.moreSlots().isEmpty())
                    .findFirst()
                    .ifPresent(node -> findings.add(new Finding(
                            Code.MISPLACED,
                            Setting.NODE,
                            node.name(),
                            "leasing needs one slot for each node, and " + node.name() + " has "
                                    + node.slots().size() + "; pin just one, or write 'lending none'")));
        }
    }

    private void checkLinks() {
        if (setup.relaying().full().isPresent() && setup.relaying().retries().isEmpty()) {
            report(
                    Code.MISSING,
                    Setting.FULL,
                    "without acknowledgements a parent cannot say that it is full; add 'retries COUNT'");
        }
        if (Point.followsTrace(point.blocks()) && setup.topology() instanceof Topology.Explicit explicit) {
            int[] measured = MeasuredLinks.channelsOf(explicit);
            if (measured.length > 0
                    && measured[0] != Reading.EVERY_CHANNEL
                    && measured.length < setup.schedule().channelCount()) {
                report(
                        Code.OUT_OF_RANGE,
                        Setting.CHANNELS,
                        "the trace measures only " + Numbers.counted(measured.length, "channel")
                                + "; lower channels to that");
            }
        }
    }

    /** Looks at the first replication of a schedule whose cells are fixed, and are not one for each node. */
    static Optional<Finding> capacity(Setup setup) {
        if (setup.schedule().design() instanceof Design.Msf) {
            return Optional.empty();
        }
        Network network = new Network(setup, 0);
        return IntStream.range(0, network.size())
                .filter(node -> !network.isGateway(node) && !network.cells(node).isEmpty())
                .boxed()
                .max(Comparator.comparingDouble(node -> network.load(node) / room(network, node)))
                .filter(node -> network.load(node) > NOTABLE_EXCESS * room(network, node))
                .map(node -> new Finding(
                        Code.TOO_FEW_CELLS,
                        lengthSetting(setup),
                        "in replication 0, node " + network.name(node) + " has "
                                + Numbers.rounded(network.load(node), 3)
                                + " packets a second to send, and its cells carry "
                                + Numbers.rounded(room(network, node), 3) + "; "
                                + (setup.schedule().design() instanceof Design.Orchestra
                                        ? "shorten the period"
                                        : "shorten the slots")
                                + " or lower the traffic"));
    }

    /** In packets a second. */
    private static double room(Network network, int node) {
        Schedule schedule = network.setup().schedule();
        double share = (double) network.cells(node).size() / network.frame().slots();
        if (schedule.design() instanceof Design.Orchestra orchestra) {
            int parent = network.routes().preferredParent(node);
            share = 1.0
                    / new OrchestraRules(orchestra)
                            .toParent(node, parent, network.isGateway(parent))
                            .period();
        }
        int held = network.buffer(node) + (network.mayRelay(node) ? network.forwardBuffer(node) : 0);
        return share
                * Math.min(held, schedule.packetsPerSlot())
                / network.frame().slotSeconds();
    }

    private static Setting lengthSetting(Setup setup) {
        Design design = setup.schedule().design();
        return design instanceof Design.Orchestra
                ? Setting.PERIOD
                : design instanceof Design.Msf ? Setting.SLOTFRAME : Setting.SLOT;
    }

    private void report(Code code, Setting setting, String message) {
        findings.add(new Finding(code, setting, message));
    }
}
