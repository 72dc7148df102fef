package org.slotlease.study.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Scenario;
import org.slotlease.engine.scenario.Schedule;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.theory.ExpectedLoss;
import org.slotlease.engine.theory.LeaseLength;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.Numbers;

/** What an engineer would say of a point before running it: too long, too lossy, or unable to lend. */
final class FieldChecks {
    private static final double NOTABLE_OVERFLOW = 0.05;
    private static final double NOTABLE_LENDER_LOSS = 0.01;

    /** The handshake takes two frames, and the lent slot comes round at the end of the second. */
    private static final int HANDSHAKE_FRAMES = 2;

    private final Scenario scenario;
    private final FieldEstimate field;
    private final Frame frame;
    private final long[] members;
    private final List<Finding> findings = new ArrayList<>();

    private FieldChecks(Scenario scenario, FieldEstimate field) {
        this.scenario = scenario;
        this.field = field;
        int slots = scenario.schedule().frameSlots(field.colours());
        frame = new Frame(slots, scenario.schedule().slotSeconds(slots));
        members = scenario.topology().classSizes(scenario.classes().size());
    }

    static List<Finding> of(Scenario scenario, FieldEstimate field) {
        FieldChecks checks = new FieldChecks(scenario, field);
        checks.checkLength();
        if (checks.findings.isEmpty()) {
            checks.checkField();
            checks.presentClasses().forEach(checks::checkOverflow);
            if (!scenario.lending().isPlain()) {
                checks.checkLending();
            }
        }
        return checks.findings;
    }

    private List<TrafficClass> presentClasses() {
        return IntStream.range(0, members.length)
                .filter(index -> members[index] > 0)
                .mapToObj(scenario.classes()::get)
                .toList();
    }

    private void checkLength() {
        double slots = scenario.duration() / frame.slotSeconds();
        double packets = IntStream.range(0, members.length)
                .mapToDouble(index ->
                        members[index] * scenario.classes().get(index).rate().at(0.5) * scenario.duration())
                .sum();
        Schedule schedule = scenario.schedule();
        if (scenario.duration() < schedule.seconds()) {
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

    private void reportTooLong(double count, String things, double limit) {
        report(
                Code.LIMIT,
                Setting.DURATION,
                "one replication would have about " + Numbers.grouped(count) + " " + things
                        + ", more than the limit of " + Numbers.grouped(limit) + "; shorten it");
    }

    private void checkField() {
        Topology topology = scenario.topology();
        if (field.maxDegree() == 0 && topology.nodeCount() > 1 && !(topology instanceof Topology.Explicit)) {
            report(Code.ISOLATED, Setting.RANGE, "at this range no node hears another; raise it");
        }
        int stated = scenario.schedule().minimumSlots();
        if (stated > 1 && field.colours() > stated) {
            report(
                    Code.FRAME_GROWS,
                    Setting.SLOTS,
                    "the colouring needs about " + field.colours() + " slots, so the frame will be longer than "
                            + stated + "; raise slots or remove it");
        }
    }

    private void checkOverflow(TrafficClass nodes) {
        double loss = ExpectedLoss.ofPlainTdma(nodes, frame);
        if (loss > NOTABLE_OVERFLOW) {
            findings.add(new Finding(
                    Code.OVERFLOW,
                    Setting.TRAFFIC,
                    nodes.name(),
                    nodes.name() + " nodes sense about "
                            + Numbers.rounded(nodes.rate().at(0.5) * frame.seconds(), 2) + " packets in a frame of "
                            + Dimension.TIME.format(frame.seconds(), 3)
                            + ", so under plain TDMA their buffers lose about " + Dimension.RATIO.format(loss, 2)
                            + "; raise the buffer or shorten the slots"));
        }
    }

    private void checkLending() {
        Policy policy = scenario.lending().policy();
        Setting length = policy instanceof Policy.Fixed
                ? Setting.LEASE
                : policy instanceof Policy.BoundedByRisk ? Setting.RISK : Setting.ALPHA;
        List<TrafficClass> lenders =
                presentClasses().stream().filter(TrafficClass::lends).toList();
        LeaseLength lease = new LeaseLength(policy, frame, field.maxDegree());
        if (lenders.isEmpty()) {
            report(Code.NO_LEASES, length, "no node lends; add 'lends' to a class, or write 'lending none'");
        } else if (presentClasses().stream().noneMatch(TrafficClass::borrows)) {
            report(Code.NO_LEASES, length, "no node borrows, so lenders only sleep; add 'borrows' to a class");
        } else if (policy instanceof Policy.Paper && field.maxDegree() <= 1) {
            report(
                    Code.NO_LEASES,
                    length,
                    "no node has two neighbours, so the lease alpha * ln(Delta) / rate is zero; "
                            + "use 'lending fixed', or 'lending bounded' with a risk");
        } else if (lenders.stream()
                .allMatch(nodes -> longestLease(nodes, lease) <= HANDSHAKE_FRAMES * frame.slots() - 1)) {
            report(
                    Code.NO_LEASES,
                    length,
                    "every lease ends within the " + Dimension.TIME.format(HANDSHAKE_FRAMES * frame.seconds(), 3)
                            + " that the handshake takes; lengthen the leases or shorten the slots");
        }
        lenders.forEach(nodes -> checkLenderLoss(nodes, lease, length));
    }

    private static long longestLease(TrafficClass nodes, LeaseLength lease) {
        return lease.slots(nodes.rate().low(), (int) nodes.buffer().high());
    }

    private void checkLenderLoss(TrafficClass nodes, LeaseLength lease, Setting length) {
        double loss = ExpectedLoss.ofLenders(nodes, lease, frame.wholeSlotsIn(scenario.duration()));
        if (loss - ExpectedLoss.ofPlainTdma(nodes, frame) > NOTABLE_LENDER_LOSS) {
            String wayOut = lease.policy() instanceof Policy.BoundedByAlpha
                    ? "raise alpha or state a risk"
                    : "lower " + length.keyword() + " or raise their buffer";
            report(
                    Code.LENDER_LOSS,
                    length,
                    nodes.name() + " nodes will lose about " + Dimension.RATIO.format(loss, 2)
                            + " of their packets while they sleep; " + wayOut);
        }
    }

    private void report(Code code, Setting setting, String message) {
        findings.add(new Finding(code, setting, message));
    }
}
