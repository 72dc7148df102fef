package org.slotlease.study.check;

import java.util.Optional;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.theory.Rounds;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Setting;

/** Says why a class that may lend will not, or cannot keep the stated {@code loss} and {@code wait}. */
final class AdaptiveChecks {
    private final Setup setup;
    private final Policy.Adaptive budget;
    private final Frame frame;
    private final Rounds rounds;

    AdaptiveChecks(Setup setup, Policy.Adaptive budget, Frame frame) {
        this.setup = setup;
        this.budget = budget;
        this.frame = frame;
        rounds = new Rounds(setup, budget, frame);
    }

    Optional<Finding> of(TrafficClass lenders) {
        return beyondPlainTdma(lenders)
                .or(() -> rounds.obstacle(lenders, false)
                        .map(obstacle -> kept(lenders, obstacle, " nodes"))
                        .or(() -> setup.forwards()
                                ? rounds.obstacle(lenders, true)
                                        .map(obstacle -> kept(lenders, obstacle, " nodes that relay"))
                                : Optional.empty())
                        .or(() -> beyondBudget(lenders)));
    }

    private Optional<Finding> beyondPlainTdma(TrafficClass lenders) {
        if (budget.longestWait() < frame.seconds()) {
            return Optional.of(new Finding(
                    Code.BUDGET,
                    Setting.WAIT,
                    "a frame takes " + time(frame.seconds()) + ", so packets wait longer than "
                            + time(budget.longestWait()) + " even if nobody lends; raise wait or shorten the slots"));
        }
        double loss = setup.linkLoss().model() == LinkLoss.Model.CONSTANT && setup.forwards()
                ? Math.pow(
                        setup.linkLoss().loss(), 1 + setup.relaying().retries().orElse(0))
                : 0;
        if (loss > budget.loss()) {
            return Optional.of(new Finding(
                    Code.BUDGET,
                    Setting.LOSS,
                    "each hop loses " + share(loss) + " on the link, more than the " + share(budget.loss())
                            + " that lenders may lose; raise retries or loss"));
        }
        if (!lenders.borrows() && rounds.shortfall(lenders) > budget.loss()) {
            return Optional.of(new Finding(
                    Code.BUDGET,
                    Setting.LOSS,
                    lenders.name() + " nodes' bursts outrun their own slot and lose about "
                            + share(rounds.shortfall(lenders))
                            + ", lending or not; add 'borrows' or raise their buffer"));
        }
        return Optional.empty();
    }

    private Finding kept(TrafficClass lenders, Rounds.Obstacle obstacle, String who) {
        String subject = lenders.name() + who + " will not lend: ";
        return switch (obstacle) {
            case WAIT ->
                new Finding(
                        Code.BUDGET,
                        Setting.WAIT,
                        subject + "in frames of " + time(frame.seconds()) + " that takes a wait of "
                                + time(rounds.shortestWait()) + " or more; raise wait or shorten the slots");
            case SURPRISE ->
                new Finding(
                        Code.BUDGET,
                        Setting.LOSS,
                        subject + "traffic that starts suddenly would overflow before they had their slot "
                                + "back, by more than " + share(budget.loss()) + "; raise their buffers or loss");
            case FAULTS ->
                new Finding(
                        Code.BUDGET,
                        Setting.LOSS,
                        subject + "they fail so often that more than " + share(budget.loss())
                                + " of the packets would be lost waiting for a turn; raise loss");
        };
    }

    private Optional<Finding> beyondBudget(TrafficClass lenders) {
        if (rounds.shortfall(lenders) <= budget.loss()) {
            return Optional.empty();
        }
        double loss = rounds.surpriseLoss(lenders);
        String cost = loss > budget.loss()
                ? "lose " + share(loss) + " or more while they win slots"
                : "keep the " + share(budget.loss()) + " only where they win enough slots";
        return Optional.of(new Finding(
                Code.BUDGET,
                Setting.LOSS,
                lenders.name() + " nodes' bursts outrun their own slot, so they " + cost
                        + "; raise their buffer or loss"));
    }

    private static String time(double seconds) {
        return Dimension.TIME.format(seconds, 3);
    }

    private static String share(double ratio) {
        return Dimension.RATIO.format(ratio, 2);
    }
}
