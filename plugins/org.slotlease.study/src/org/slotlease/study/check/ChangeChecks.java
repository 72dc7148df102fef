package org.slotlease.study.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotlease.engine.scenario.Interference;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Motion;
import org.slotlease.engine.scenario.Relaying;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.study.plan.Point;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.text.Words;

/** What movement, late joins and interference need of the rest of their scenario. */
final class ChangeChecks {
    private final Point point;
    private final Setup setup;
    private final List<Finding> findings = new ArrayList<>();

    private ChangeChecks(Point point, Setup setup) {
        this.point = point;
        this.setup = setup;
    }

    /** The topology has so many paths of two hops. */
    static List<Finding> of(Point point, Setup setup, double twoHopPaths) {
        ChangeChecks checks = new ChangeChecks(point, setup);
        checks.checkDistance(Setting.CLEARANCE, setup.schedule().clearance(), twoHopPaths);
        if (setup.interference() instanceof Interference.Within within) {
            checks.checkDistance(Setting.INTERFERENCE, within.distance(), twoHopPaths);
        } else if (setup.interference() instanceof Interference.PathLoss model) {
            checks.checkPathLoss(model);
        }
        long[] members = setup.topology().classSizes(setup.classes().size());
        IntStream.range(0, members.length).filter(index -> members[index] > 0).forEach(checks::checkClass);
        return checks.findings;
    }

    private boolean hasDistances(Setting setting, String subject, String what) {
        if (setup.topology().reach().isEmpty()) {
            findings.add(new Finding(
                    Code.MISSING,
                    setting,
                    subject,
                    what + " needs distances; give the nodes positions and the topology a range"));
        }
        return setup.topology().reach().isPresent();
    }

    private void checkDistance(Setting setting, double distance, double twoHopPaths) {
        if (distance > 0 && hasDistances(setting, "", setting.keyword())) {
            double nodes = setup.topology().nodeCount();
            double degree = Math.max(1, Math.sqrt(twoHopPaths / nodes));
            double near = Math.min(
                    nodes, degree * Math.pow(distance / setup.topology().reach().orElseThrow(), 2));
            if (nodes * degree * near > Limits.TWO_HOP_PATHS) {
                findings.add(new Finding(
                        Code.LIMIT,
                        setting,
                        "each node would have about " + Numbers.grouped(near) + " others within "
                                + Dimension.LENGTH.format(distance) + "; use fewer nodes or a shorter distance"));
            }
        }
    }

    private void checkPathLoss(Interference.PathLoss model) {
        hasDistances(Setting.EXPONENT, "", "pathloss");
        if (setup.topology().nodeCount() > Limits.PATH_LOSS_NODES) {
            findings.add(new Finding(
                    Code.LIMIT,
                    Setting.EXPONENT,
                    "pathloss weighs every pair of nodes, and takes at most " + Numbers.grouped(Limits.PATH_LOSS_NODES)
                            + " nodes; use fewer, or write 'links { interference LENGTH }'"));
        }
        if (model.capture() > model.snr()) {
            findings.add(new Finding(
                    Code.OUT_OF_RANGE,
                    Setting.CAPTURE,
                    "noise alone would drown the weakest links; lower capture to " + Dimension.LEVEL.format(model.snr())
                            + ", or raise snr"));
        }
    }

    private void checkClass(int index) {
        TrafficClass nodes = setup.classes().get(index);
        Setting cause = nodes.motion() instanceof Motion.Recorded
                ? Setting.MOVES
                : nodes.moves() ? Setting.SPEED : Setting.JOINS;
        if (nodes.moves()) {
            hasDistances(cause, nodes.name(), cause.keyword());
        }
        if (nodes.motion() instanceof Motion.Recorded recorded) {
            checkTracks(index, recorded);
        }
        if (nodes.movesOrJoins()) {
            obstacle().ifPresent(why -> findings.add(new Finding(Code.MISPLACED, cause, nodes.name(), why)));
        }
        if (nodes.faults()
                .joinsAt()
                .filter(times -> times.low() >= setup.duration())
                .isPresent()) {
            findings.add(new Finding(
                    Code.IGNORED,
                    Setting.JOINS,
                    nodes.name(),
                    "the run ends before any " + nodes.name() + " node joins; lengthen the duration"));
        }
    }

    private Optional<String> obstacle() {
        String subject = "where nodes move or join, ";
        if (!setup.hasOneSlotEach()) {
            return Optional.of(subject
                    + "only a colouring with one slot for each node mends itself; "
                    + "write 'schedule colouring', and pin no further slots");
        }
        if (setup.schedule().clearance() > 0) {
            return Optional.of(
                    subject + "no clearance can be kept, since nodes cannot hear all whom they disturb; remove it");
        }
        if (setup.linkLoss().model() == LinkLoss.Model.TRACE) {
            return Optional.of(subject + "a trace's links do not hold; write 'links constant' or 'links distance'");
        }
        if (point.forwards() && setup.relaying().routing() == Relaying.Routing.FIXED) {
            return Optional.of(subject + "fixed routes break; write 'routing etx'");
        }
        return Optional.empty();
    }

    private void checkTracks(int index, Motion.Recorded recorded) {
        Topology topology = setup.topology();
        List<String> names = new ArrayList<>();
        int first = 0;
        for (Topology.Group group : topology.groups()) {
            IntStream.range(first, group.classIndex() == index ? first + group.count() : first)
                    .mapToObj(topology::nameOf)
                    .forEach(names::add);
            first += group.count();
        }
        List<String> still = names.stream()
                .filter(name -> !recorded.tracks().containsKey(name))
                .toList();
        if (!still.isEmpty()) {
            boolean all = still.size() == names.size();
            findings.add(new Finding(
                    all ? Code.UNKNOWN_NAME : Code.DATA_DOUBT,
                    Setting.MOVES,
                    setup.classes().get(index).name(),
                    "the file has no track for " + Words.quote(still) + (all ? "" : ", which will stand still")
                            + "; it moves " + Words.quote(recorded.tracks().keySet())));
        }
    }
}
