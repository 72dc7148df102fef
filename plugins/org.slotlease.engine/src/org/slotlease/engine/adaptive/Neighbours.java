package org.slotlease.engine.adaptive;

import java.util.Arrays;
import org.slotlease.engine.mac.Safeguard;
import org.slotlease.engine.mac.Seat;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Slots;

/** The latest notice of each neighbour, by rank. */
final class Neighbours {

    private final Notice[] latest;

    /** Until when each may be relied on. */
    private final long[] ends;

    /** A bit for each one's own colour, and for those that its latest notice sends in, modulo 64. */
    private final long[] sendingColours;

    /** The same for all the colours that it claims. */
    private final long[] claimedColours;

    /** Those of all the neighbours together. */
    private long anySending;

    private final int[] colours;
    private final long reliedOn;
    private final long round;
    private long lease;

    /** Repeated notices have come since the lease was worked out. */
    private boolean leaseHasGrown;

    Neighbours(Terms terms) {

        latest = new Notice[terms.seat().degree()];
        round = terms.round();
        ends = new long[latest.length];
        colours = terms.seat().neighbourColours();
        sendingColours = new long[latest.length];
        Arrays.setAll(sendingColours, rank -> 1L << colours[rank]);
        claimedColours = new long[latest.length];
        sumUpSending();
        reliedOn = terms.safeguards().contains(Safeguard.SLEEPERS) ? terms.lease() : Frame.NEVER;
        lease = latest.length == 0 ? Frame.NEVER : 0;
    }

    /** Keeps the notices of those who are still its neighbours. */
    void inherit(Neighbours earlier, Seat seat) {
        for (Notice notice : earlier.latest) {
            if (notice != null && seat.rankOf(notice.node()) >= 0) {
                put(seat.rankOf(notice.node()), notice);
            }
        }
        renewLease();
    }

    int size() {
        return latest.length;
    }

    /** Null if none has been heard. */
    Notice latest(int rank) {
        return latest[rank];
    }

    /** Null if the latest is too old to rely on. */
    Notice current(int rank, long now) {
        return ends[rank] > now ? latest[rank] : null;
    }

    /** If not, the colour is neither its own nor one that it claims for sending. */
    boolean maySendIn(int rank, int colour) {
        return (sendingColours[rank] >> colour & 1) != 0;
    }

    boolean mayAnySendIn(int colour) {
        return (anySending >> colour & 1) != 0;
    }

    private void sumUpSending() {
        anySending = 0;
        for (long sending : sendingColours) {
            anySending |= sending;
        }
    }

    /** Null if the neighbour is not known to claim the colour. */
    Claim claim(int rank, int colour, long now) {
        return (claimedColours[rank] >> colour & 1) != 0 && ends[rank] > now ? latest[rank].on(colour) : null;
    }

    /** Tells whether the neighbour's claims may differ from those that the node has acted on. */
    boolean put(int rank, Notice notice) {
        Notice earlier = latest[rank];
        long earlierEnd = ends[rank];
        long sending = 1L << colours[rank] | notice.claims().heldColours();
        if (sendingColours[rank] != sending) {
            sendingColours[rank] = sending;
            sumUpSending();
        }
        claimedColours[rank] = notice.claims().colours();
        latest[rank] = notice;
        ends[rank] = notice.slot() + reliedOn;
        return earlier == null
                || earlier.claims() != notice.claims()
                || earlier.attentive() != notice.attentive()
                || earlierEnd <= notice.slot();
    }

    /** Takes in a notice that only repeats the last one in good time, and tells whether it is such a one. */
    boolean putIfRepeated(long now, int rank, Notice notice) {
        if (lease <= now + round && leaseEnd() <= now + round || !notice.repeats(latest[rank])) {
            return false;
        }
        latest[rank] = notice;
        ends[rank] = notice.slot() + reliedOn;
        leaseHasGrown = true;
        return true;
    }

    /** Before this slot no neighbour takes anything unchecked that it has not announced. */
    long leaseEnd() {
        if (leaseHasGrown) {
            renewLease();
        }
        return lease;
    }

    /** Due once the node has made way for what the latest notice claims. */
    void renewLease() {
        long first = Frame.NEVER;
        for (long end : ends) {
            first = Slots.earlier(first, end);
        }
        lease = first;
        leaseHasGrown = false;
    }
}
