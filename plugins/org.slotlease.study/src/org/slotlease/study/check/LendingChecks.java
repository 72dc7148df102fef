package org.slotlease.study.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slotlease.engine.advice.CustomPolicies;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.ScenarioException;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.theory.ExpectedLoss;
import org.slotlease.engine.theory.LeaseLength;
import org.slotlease.study.plan.LeaseRule;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Setting;

/** What lending will cost the lenders, and whether any lease can start. */
record LendingChecks(Setup setup, List<TrafficClass> present, LeaseLength lease) {
    private static final double NOTABLE_LENDER_LOSS = 0.01;

    /** The handshake takes two frames, and the lent slot comes round at the end of the second. */
    private static final int HANDSHAKE_FRAMES = 2;

    List<Finding> findings() {
        try {
            lease.policy().custom().ifPresent(custom -> CustomPolicies.named(custom.name()));
        } catch (ScenarioException missing) {
            return List.of(new Finding(Code.UNKNOWN_NAME, Setting.POLICY, missing.getMessage()));
        }
        List<Finding> findings = new ArrayList<>();
        obstacle().ifPresent(message -> findings.add(new Finding(Code.NO_LEASES, rule().setting(), message)));
        Optional<Policy.Adaptive> adaptive = lease.policy().adaptive();
        if (adaptive.isPresent()) {
            AdaptiveChecks checks = new AdaptiveChecks(setup, adaptive.get(), lease.frame());
            lenders().stream()
                    .flatMap(nodes -> checks.of(nodes).stream())
                    .distinct()
                    .forEach(findings::add);
            return findings;
        }
        for (TrafficClass nodes : lenders()) {
            (nodes.traffic().isSteadyPoisson() ? lenderLoss(nodes) : assumption(nodes)).ifPresent(findings::add);
        }
        return findings;
    }

    private List<TrafficClass> lenders() {
        return present.stream().filter(TrafficClass::lends).toList();
    }

    private LeaseRule rule() {
        return LeaseRule.of(lease.policy());
    }

    private Optional<String> obstacle() {
        Policy policy = lease.policy();
        if (present.stream().noneMatch(TrafficClass::borrows)) {
            return Optional.of("no node borrows; add 'borrows' to a class, or write 'lending none'");
        }
        // Adaptive nodes find unowned colours, and a node that leaves lends whatever its class.
        if (policy.adaptive().isPresent()
                || present.stream().anyMatch(nodes -> nodes.faults().leavesAt().isPresent())) {
            return Optional.empty();
        }
        if (lenders().isEmpty()) {
            return Optional.of("no node lends; add 'lends' to a class, or write 'lending none'");
        }
        if (rule().needsTwoNeighbours() && lease.maxDegree() <= 1) {
            return Optional.of("no node has two neighbours, so the lease alpha * ln(Delta) / rate is zero; use "
                    + "'lending fixed', or 'lending bounded' with a risk");
        }
        if (policy.hasFormula() && lenders().stream().allMatch(this::endsWithinHandshake)) {
            return Optional.of("every lease ends within the "
                    + Dimension.TIME.format(HANDSHAKE_FRAMES * lease.frame().seconds(), 3)
                    + " that the handshake takes; lengthen the leases or shorten the slots");
        }
        return Optional.empty();
    }

    private boolean endsWithinHandshake(TrafficClass nodes) {
        double slowest = nodes.traffic().meanRate("", 0, setup.duration());
        return lease.slots(slowest, (int) nodes.buffer().high())
                < HANDSHAKE_FRAMES * lease.frame().slots();
    }

    private Optional<Finding> lenderLoss(TrafficClass nodes) {
        double loss = ExpectedLoss.ofLenders(nodes, lease, lease.frame().wholeSlotsIn(setup.duration()));
        return Optional.of(new Finding(
                        Code.LENDER_LOSS,
                        rule().setting(),
                        nodes.name() + " nodes will lose about " + Dimension.RATIO.format(loss, 2)
                                + " of their packets while they sleep; " + rule().toSpareLenders()))
                .filter(finding -> loss - ExpectedLoss.ofPlainTdma(nodes, lease.frame()) > NOTABLE_LENDER_LOSS);
    }

    private Optional<Finding> assumption(TrafficClass nodes) {
        if (!rule().assumesPoisson()) {
            return Optional.empty();
        }
        String consequence = nodes.traffic().process() instanceof Traffic.Periodic
                        && nodes.traffic().changes().isEmpty()
                ? "periodic " + nodes.name() + " nodes could lend for longer than it says"
                : nodes.name() + " nodes can lose more than it says when their traffic picks up during a lease";
        return Optional.of(new Finding(
                Code.ASSUMES_POISSON,
                Setting.TRAFFIC,
                nodes.name(),
                "the lease formula assumes Poisson traffic at a steady rate, so " + consequence + "; check "
                        + nodes.name() + ".loss in the results"));
    }
}
