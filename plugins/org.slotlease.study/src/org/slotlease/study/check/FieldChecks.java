package org.slotlease.study.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Relaying;
import org.slotlease.engine.scenario.Schedule;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.theory.LeaseLength;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.Numbers;

/** What an engineer would say of a point before running it: too long, too lossy, or unable to lend. */
final class FieldChecks {
    private final Setup setup;
    private final FieldEstimate field;
    private final Frame frame;
    private final long[] members;
    private final List<Finding> findings = new ArrayList<>();

    private FieldChecks(Setup setup, FieldEstimate field) {
        this.setup = setup;
        this.field = field;
        int slots = setup.schedule().frameSlots(field.colours());
        frame = new Frame(slots, setup.schedule().slotSeconds(slots));
        members = setup.topology().classSizes(setup.classes().size());
    }

    static List<Finding> of(Setup setup, FieldEstimate field) {
        FieldChecks checks = new FieldChecks(setup, field);
        checks.checkLength();
        if (checks.findings.isEmpty()) {
            checks.checkField();
            checks.checkLinkLosses();
            checks.checkIgnored();
            if (setup.hasOneSlotEach()) {
                checks.presentClasses().forEach(checks::checkOverflow);
            }
            checks.presentClasses().forEach(nodes -> checks.findings.addAll(RecordedChecks.of(setup, nodes)));
            if (!setup.lending().isPlain()) {
                LeaseLength lease = new LeaseLength(setup.lending().policy(), checks.frame, field.maxDegree());
                checks.findings.addAll(new LendingChecks(setup, checks.presentClasses(), lease).findings());
            }
        }
        return checks.findings;
    }

    private List<TrafficClass> presentClasses() {
        return IntStream.range(0, members.length)
                .filter(index -> members[index] > 0)
                .mapToObj(setup.classes()::get)
                .toList();
    }

    private void checkIgnored() {
        if (!setup.forwards() && setup.relaying().retries().isPresent()) {
            report(
                    Code.IGNORED,
                    Setting.RETRIES,
                    "without a gateway packets are broadcast, and nobody acknowledges them; remove retries");
        }
        if (!setup.forwards() && setup.relaying().routing() != Relaying.Routing.FIXED) {
            report(
                    Code.IGNORED,
                    Setting.NODES,
                    "without a gateway there are no routes; add a gateway or remove routing");
        }
        boolean sleepsWhole = setup.lending().policy().sleepsThroughLeases();
        presentClasses().stream()
                .filter(nodes -> nodes.listens() && nodes.lends() && sleepsWhole)
                .forEach(nodes -> findings.add(new Finding(
                        Code.IGNORED,
                        Setting.LISTENS,
                        nodes.name(),
                        "under this policy " + nodes.name()
                                + " nodes sleep while they lend; use 'lending adaptive' or remove listens")));
    }

    private void checkLength() {
        double slots = setup.duration() / frame.slotSeconds();
        double packets = setup.duration() * setup.sumOverNodes(this::eventRate);
        Schedule schedule = setup.schedule();
        if (setup.duration() < schedule.seconds()) {
            String unit = schedule.stated() == Schedule.Stated.SLOT ? "slot" : "frame";
            report(
                    Code.OUT_OF_RANGE,
                    Setting.DURATION,
                    "the run is shorter than one " + unit + " of " + Dimension.TIME.format(schedule.seconds())
                            + "; lengthen it");
        } else if (slots > Limits.SLOTS_PER_RUN) {
            reportTooLong(slots, "slots", Limits.SLOTS_PER_RUN);
        } else if (packets > Limits.PACKETS_PER_RUN) {
            reportTooLong(packets, "packets", Limits.PACKETS_PER_RUN);
        }
    }

    /** A burst costs as much as a packet, whether or not it holds any. */
    private double eventRate(TrafficClass nodes) {
        double bursts =
                nodes.traffic().process() instanceof Traffic.Bursts spells ? 1 / (spells.on() + spells.off()) : 0;
        return nodes.traffic().meanRate("", 0.5, setup.duration()) + bursts;
    }

    private void reportTooLong(double count, String things, double limit) {
        report(
                Code.LIMIT,
                Setting.DURATION,
                "one replication would have about " + Numbers.grouped(count) + " " + things
                        + ", more than the limit of " + Numbers.grouped(limit) + "; shorten it");
    }

    private void checkField() {
        Topology topology = setup.topology();
        if (field.maxDegree() == 0 && topology.nodeCount() > 1 && !(topology instanceof Topology.Explicit)) {
            report(Code.ISOLATED, Setting.RANGE, "at this range no node hears another; raise it");
        }
        int stated = setup.schedule().minimumSlots();
        if (stated > 1 && field.colours() > stated) {
            findings.add(new Finding(
                            Code.FRAME_GROWS,
                            Setting.SLOTS,
                            "the colouring needs about " + field.colours() + " slots, so the frame will be longer than "
                                    + stated + "; raise slots or remove it")
                    .offering(List.of(Remedy.Kind.SET_VALUE.with(String.valueOf(field.colours())))));
        }
    }

    private void checkOverflow(TrafficClass nodes) {
        OverflowChecks.ofOwnBuffers(setup, nodes, frame).ifPresent(findings::add);
    }

    private void checkLinkLosses() {
        if (setup.topology() instanceof Topology.Explicit explicit
                && setup.linkLoss().model() != LinkLoss.Model.TRACE
                && explicit.links().stream().anyMatch(link -> link.delivery() < 1)) {
            double loss = 1
                    - explicit.links().stream()
                            .mapToDouble(Topology.Link::delivery)
                            .average()
                            .orElseThrow();
            report(
                    Code.UNUSED_LOSSES,
                    Setting.LINK_LOSS,
                    "the topology's links lose " + Dimension.RATIO.format(loss, 2)
                            + " on average, but the run does not use these losses; write 'links trace'");
        }
    }

    private void report(Code code, Setting setting, String message) {
        findings.add(new Finding(code, setting, message));
    }
}
