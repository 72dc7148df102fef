package org.slotlease.engine.theory;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotlease.engine.scenario.Faults;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.scenario.TrafficClass;

/**
 * Adaptive leasing's timing for a scenario, and which classes can lend within their budgets under it. A lender is left
 * with one turn a round until it has its colour back, so traffic that starts suddenly must fit its buffer meanwhile.
 */
public final class Rounds {
    private static final int LEASE_ROUNDS = 6;

    private static final int SHORTEST = 2;
    private static final int LONGEST = 16;

    /** In shorter rounds, turns take more than a quarter of the slots. */
    private static final int USUAL = 4;

    /** What a source may risk by lending, as a share of what it would lose without borrowing. */
    private static final double SHARE_OF_SHORTFALL = 0.1;

    /** A packet waits up to a round for a turn, and sometimes one or two more behind others. */
    private static final double ROUNDS_OF_WAIT = 2.5;

    /** The share of its turns' places that a lender may fill before packets queue behind each other. */
    private static final double MOST_TURN_LOAD = 0.35;

    /** What a check has to hear from, for working out how long it takes: the node's and its parent's neighbours. */
    private static final int TYPICAL_VOICES = 16;

    /** Stands in for measured links, of which the weakest have go-betweens. */
    private static final double TRACE_LOSS = 0.2;

    private static final double NEARLY_FULL = 0.7;
    private static final int SAMPLES = 8;

    /** Why a class that may lend does not. */
    public enum Obstacle {
        WAIT,
        SURPRISE,
        FAULTS
    }

    private final Setup setup;
    private final Policy.Adaptive budget;
    private final Frame frame;
    private final boolean forwards;
    private final double recallRounds;

    /** The chance that a check cannot end, because a neighbour is down or has left unnoticed. */
    private final double blocked;

    private final int frames;

    public Rounds(Setup setup, Policy.Adaptive budget, Frame frame) {
        this.setup = setup;
        this.budget = budget;
        this.frame = frame;
        forwards = setup.forwards();
        // Without gateways the listeners' answers wait for their own turns, instead of riding on an acknowledgement.
        // Lost
        // notices then delay three steps: all must hear the claim, check it, and be heard in turn.
        double oneCheck = checkRounds(setup.linkLoss());
        double checked = forwards ? oneCheck : Math.min(2 * leaseRounds(), 2 + 3 * (oneCheck - 1));
        blocked = chanceOfSilentNeighbour();
        recallRounds = checked + blocked * Math.max(0, 2 * leaseRounds() - checked);
        frames = bestLength();
    }

    /** The mean of the rounds until each of many voices has been heard once. */
    private static double checkRounds(LinkLoss links) {
        double loss = links.model() == LinkLoss.Model.TRACE ? TRACE_LOSS : links.loss();
        double rounds = 1;
        for (int missed = 1; missed < 2 * LEASE_ROUNDS; missed++) {
            rounds += 1 - StrictMath.pow(1 - StrictMath.pow(loss, missed), TYPICAL_VOICES);
        }
        return rounds;
    }

    private double chanceOfSilentNeighbour() {
        long[] sizes = setup.topology().classSizes(setup.classes().size());
        double absent = 0;
        for (int index = 0; index < sizes.length; index++) {
            Faults faults = setup.classes().get(index).faults();
            double crashes = faults.crashRate() + (faults.crashAt().isPresent() ? 1 / setup.duration() : 0);
            double gone = faults.leavesAt()
                    .map(when -> Math.max(0, 1 - when.at(0.25) / setup.duration()))
                    .orElse(0.0);
            absent += sizes[index] * Math.min(1, crashes * faults.downtime().at(0.5) + gone);
        }
        return Math.min(
                1,
                absent * Math.min(1, (double) TYPICAL_VOICES / setup.topology().nodeCount()));
    }

    /** The longest round among those that let the most classes lend. */
    private int bestLength() {
        int best = 0;
        long most = 0;
        for (int length = LONGEST; length >= SHORTEST; length--) {
            int tried = length;
            long lenders = setup.classes().stream()
                    .filter(TrafficClass::lends)
                    .mapToLong(nodes -> waysToLend(nodes, tried))
                    .sum();
            if (lenders > most || best == 0 && (keepsWait(length) && length >= USUAL || length == USUAL)) {
                best = length;
                most = lenders;
            }
        }
        return best;
    }

    /** As a leaf, and as a relay. */
    private long waysToLend(TrafficClass nodes, int length) {
        return Stream.of(false, forwards)
                .filter(relay -> obstacle(nodes, relay, length).isEmpty())
                .count();
    }

    /** The frames of a round. */
    public int frames() {
        return frames;
    }

    /** How long a notice may be relied on. Over a trace's weak links it comes late and less often, by a go-between. */
    public int leaseRounds() {
        return setup.linkLoss().model() == LinkLoss.Model.TRACE ? 2 * LEASE_ROUNDS : LEASE_ROUNDS;
    }

    /** The least {@code wait} at which anybody can lend. */
    public double shortestWait() {
        return ROUNDS_OF_WAIT * SHORTEST * frame.seconds();
    }

    public Optional<Obstacle> obstacle(TrafficClass nodes, boolean relay) {
        return obstacle(nodes, relay, frames);
    }

    private Optional<Obstacle> obstacle(TrafficClass nodes, boolean relay, int length) {
        if (!keepsWait(length)) {
            return Optional.of(Obstacle.WAIT);
        }
        if (failsTooOften(nodes, length)) {
            return Optional.of(Obstacle.FAULTS);
        }
        boolean surprised = isSurprised(nodes, nodes, (int) nodes.buffer().low(), length)
                || relay
                        && setup.classes().stream()
                                .anyMatch(source -> isSurprised(
                                        nodes, source, (int) nodes.forward().low(), length));
        return surprised ? Optional.of(Obstacle.SURPRISE) : Optional.empty();
    }

    /**
     * A source that outruns its own slot loses far more than the budget unless others lend to it. Rounds are not made
     * shorter than usual for its sake, since turns would then take the slots that it needs.
     */
    private boolean isSurprised(TrafficClass lender, TrafficClass source, int buffer, int length) {
        boolean gainsMore = length <= USUAL && lender.borrows() && source.borrows();
        return surpriseLoss(lender, source, buffer, length)
                > Math.max(budget.loss(), gainsMore ? SHARE_OF_SHORTFALL * shortfall(source) : 0);
    }

    /** The share of a class's bursts that its own slot and buffer cannot take. A burst's length is exponential. */
    public double shortfall(TrafficClass nodes) {
        double carried = Math.min(nodes.buffer().high(), setup.schedule().packetsPerSlot()) / frame.seconds();
        double excess = nodes.rate().low() - carried;
        if (excess <= 0 || !(nodes.traffic().process() instanceof Traffic.Bursts bursts)) {
            return 0;
        }
        return excess / nodes.rate().low() * StrictMath.exp(-nodes.buffer().high() / excess / bursts.on());
    }

    private boolean keepsWait(int length) {
        return ROUNDS_OF_WAIT * length * frame.seconds() <= budget.longestWait() * (1 + 1e-9);
    }

    /** Whether the packets that wait for a turn, or for a check after a restart, would be more than the budget. */
    public boolean failsTooOften(TrafficClass nodes) {
        return failsTooOften(nodes, frames);
    }

    private boolean failsTooOften(TrafficClass nodes, int length) {
        Faults faults = nodes.faults();
        double once = faults.crashAt().isPresent() || faults.leavesAt().isPresent() ? 1 / setup.duration() : 0;
        return (faults.crashRate() + once) * recallRounds * length * frame.seconds() > budget.loss();
    }

    /** The most packets that a node may expect in a round and still lend. */
    public double quietRound(int buffer) {
        double fitting = Poisson.meanThatLoses(budget.loss(), buffer);
        int perSlot = setup.schedule().packetsPerSlot();
        return perSlot >= buffer
                ? fitting
                : Math.min(
                        MOST_TURN_LOAD * perSlot,
                        Math.max(Poisson.meanThatLoses(budget.loss(), perSlot), fitting / (recallRounds + 2)));
    }

    /** The share of its own packets that a class loses to the starts of its traffic, if it lends. */
    public double surpriseLoss(TrafficClass nodes) {
        return surpriseLoss(nodes, nodes, (int) nodes.buffer().low(), frames);
    }

    /** The share of a source's packets that a lender with this buffer loses to the starts of the source's traffic. */
    private double surpriseLoss(TrafficClass lender, TrafficClass source, int buffer, int length) {
        Traffic traffic = source.traffic();
        double peak = traffic.changes().stream()
                .mapToDouble(change -> change.rate().high())
                .reduce(traffic.rate().high(), Math::max);
        if (traffic.process() instanceof Traffic.Recorded recorded) {
            double window = (1 + recallRounds) * length * frame.seconds();
            return recorded.times().values().stream().anyMatch(times -> mostWithin(times, window) > buffer) ? 1 : 0;
        }
        if (peak == 0) {
            return 0;
        }
        if (traffic.process() instanceof Traffic.Bursts bursts) {
            return lostAtStart(lender, peak, bursts.on(), buffer, length) / (peak * bursts.on());
        }
        return traffic.changes().size()
                * lostAtStart(lender, peak, setup.duration(), buffer, length)
                / Math.max(1, traffic.meanRate("", 1, setup.duration()) * setup.duration());
    }

    private static int mostWithin(List<Double> times, double window) {
        int most = 0;
        for (int first = 0, last = 0; last < times.size(); last++) {
            while (times.get(last) - times.get(first) > window) {
                first++;
            }
            most = Math.max(most, last - first + 1);
        }
        return most;
    }

    /** By the midpoint rule, over when in a round the traffic starts and over how long it lasts. */
    private double lostAtStart(TrafficClass lender, double rate, double meanLength, int buffer, int length) {
        double round = length * frame.seconds();
        int perSlot = Math.min(buffer, setup.schedule().packetsPerSlot());
        // A node that cannot catch up afterwards loses what its colour would have carried, and not just what overflows.
        double staysBehind = rate * frame.seconds() < NEARLY_FULL * perSlot ? 0 : lender.borrows() ? blocked : 1;
        double lost = 0;
        for (int phase = 0; phase < SAMPLES; phase++) {
            double rounds = recallRounds + (phase + 0.5) / SAMPLES + Math.min(1, 1 / (rate * round));
            for (int quantile = 0; quantile < SAMPLES; quantile++) {
                double seconds = Math.min(rounds * round, -meanLength * StrictMath.log((quantile + 0.5) / SAMPLES));
                lost += staysBehind * rate * seconds
                        + (1 - staysBehind) * overflow(rate * seconds, seconds / round, buffer, perSlot);
            }
        }
        return lost / SAMPLES / SAMPLES;
    }

    /** Packets overflow within one round, or pile up over all of them. */
    private static double overflow(double packets, double rounds, int buffer, int perSlot) {
        double turns = Math.max(1, rounds);
        return Math.max(
                turns * Poisson.expectedOverflow(packets / turns, buffer), Poisson.expectedOverflow(packets, (int)
                        Math.min(Integer.MAX_VALUE, buffer + Math.floor(rounds) * perSlot)));
    }
}
