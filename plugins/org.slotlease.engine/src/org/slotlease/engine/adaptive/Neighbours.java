package org.slotlease.engine.adaptive;

import org.slotlease.engine.mac.Safeguard;
import org.slotlease.engine.mac.Seat;
import org.slotlease.engine.scenario.Frame;

/** The latest notice of each neighbour, by rank. */
final class Neighbours {

    private final Notice[] latest;
    private final long reliedOn;
    private long lease;

    Neighbours(Terms terms) {

        latest = new Notice[terms.seat().degree()];
        reliedOn = terms.safeguards().contains(Safeguard.SLEEPERS) ? terms.lease() : Frame.NEVER;
        lease = latest.length == 0 ? Frame.NEVER : 0;
    }

    /** Keeps the notices of those who are still its neighbours. */
    void inherit(Neighbours earlier, Seat seat) {
        for (Notice notice : earlier.latest) {
            if (notice != null && seat.rankOf(notice.node()) >= 0) {
                latest[seat.rankOf(notice.node())] = notice;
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
        return latest[rank] != null && latest[rank].slot() + reliedOn > now ? latest[rank] : null;
    }

    /** Null if the neighbour is not known to claim the colour. */
    Claim claim(int rank, int colour, long now) {
        Notice notice = current(rank, now);
        return notice == null ? null : notice.on(colour);
    }

    /** Tells whether the neighbour's claims may differ from those that the node has acted on. */
    boolean put(int rank, Notice notice) {
        Notice earlier = latest[rank];
        latest[rank] = notice;
        return earlier == null
                || earlier.claims() != notice.claims()
                || earlier.attentive() != notice.attentive()
                || earlier.slot() + reliedOn <= notice.slot();
    }

    /** Before this slot no neighbour takes anything unchecked that it has not announced. */
    long leaseEnd() {
        return lease;
    }

    /** Due once the node has made way for what the latest notice claims. */
    void renewLease() {
        long oldest = Frame.NEVER;
        for (Notice notice : latest) {
            oldest = Math.min(oldest, notice == null ? -reliedOn : notice.slot());
        }
        lease = Math.min(Frame.NEVER, oldest + reliedOn);
    }
}
