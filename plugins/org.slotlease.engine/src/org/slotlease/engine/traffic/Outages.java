package org.slotlease.engine.traffic;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.network.RandomStreams.Purpose;
import org.slotlease.engine.scenario.Faults;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Range;

/**
 * The slots in which one node is down, one outage after another, and the slot in which it leaves for good. The time
 * before it joins is its first outage.
 */
public final class Outages {
    private final Faults faults;
    private final Frame frame;
    private final UniformRandomProvider random;
    private final long leavesAt;
    private final long firstCrash;
    private boolean waitsToJoin;
    private long start;
    private long end;

    public Outages(Network network, int node) {
        faults = network.trafficClass(node).faults();
        frame = network.frame();
        random = network.streams().of(node, Purpose.FAULTS);
        leavesAt = slotIn(faults.leavesAt());
        firstCrash = faults.crashRate() > 0 ? uptime() : slotIn(faults.crashAt());
        end = network.joinSlot(node);
        waitsToJoin = end > 0;
        if (!waitsToJoin) {
            begin(firstCrash);
        }
    }

    private long slotIn(Optional<Range> times) {
        return times.map(range -> frame.wholeSlotsIn(range.at(random.nextDouble())))
                .orElse(Frame.NEVER);
    }

    private long uptime() {
        return faults.crashRate() > 0
                ? 1 + frame.wholeSlotsIn(ZigguratSampler.Exponential.of(random).sample() / faults.crashRate())
                : Frame.NEVER;
    }

    private void begin(long slot) {
        start = slot < leavesAt ? slot : Frame.NEVER;
        end = Math.min(start + Math.max(1, slotIn(Optional.of(faults.downtime()))), Frame.NEVER);
    }

    public long leavesAt() {
        return leavesAt;
    }

    /** The first slot of the current or coming outage. */
    public long start() {
        return start;
    }

    /** The slot in which the node is back. */
    public long end() {
        return end;
    }

    public void moveOn() {
        if (waitsToJoin) {
            waitsToJoin = false;
            begin(faults.crashRate() > 0 ? end + firstCrash : firstCrash > end ? firstCrash : Frame.NEVER);
        } else {
            begin(end + uptime());
        }
    }

    /** Times must come in order. */
    boolean covers(double time) {
        while (time >= end) {
            moveOn();
        }
        return time >= start;
    }
}
