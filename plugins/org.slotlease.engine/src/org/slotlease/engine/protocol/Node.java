package org.slotlease.engine.protocol;

import java.util.List;
import org.slotlease.engine.protocol.Message.FirstConfirm;
import org.slotlease.engine.protocol.Message.InterestInColor;
import org.slotlease.engine.protocol.Message.LastConfirm;
import org.slotlease.engine.protocol.Message.LendColor;
import org.slotlease.engine.protocol.Message.Release;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Policy;

/** The protocol as one node runs it. It holds no reference to the graph or to any other node. */
public final class Node {
    private final Knowledge self;
    private final Advisor advisor;
    private final Neighbourhood neighbourhood;
    private final LeaseNews news = new LeaseNews();
    private final Hearsay hearsay;
    private final Handshake handshake;
    private final UsableSlots usable;
    private long wakeTime;
    private boolean backlog;
    private boolean leaving;

    public Node(Knowledge self, Lending lending, Advisor advisor) {
        this(self, lending, advisor, 0);
    }

    private Node(Knowledge self, Lending lending, Advisor advisor, long grantsFrom) {
        this.self = self;
        this.advisor = advisor;
        neighbourhood = new Neighbourhood(self);
        hearsay = new Hearsay(neighbourhood);
        usable = new UsableSlots(self.frame().slots(), self.colour());
        if (lending.policy() instanceof Policy.Adaptive adaptive) {
            Locks locks = new Locks(self, neighbourhood::unusedByOwnerUntil, grantsFrom);
            handshake = new AdaptiveHandshake(new Bidder(self, advisor, neighbourhood, locks, news), adaptive.source());
        } else if (lending.handshake() == Lending.Handshake.PRINTED) {
            handshake = new PrintedHandshake(self, advisor, neighbourhood, news);
        } else {
            // Only eligible nodes ask, and they have no owner near them but the lender.
            Locks locks = new Locks(self, colour -> Frame.NEVER, grantsFrom);
            handshake = new LockedHandshake(new Bidder(self, advisor, neighbourhood, locks, news));
        }
    }

    /**
     * This node as it comes back from a crash. It has lost all but the alarm for its wake time, so it grants nothing
     * until every lock that it may have given has run out.
     */
    public Node restarted(long now, Lending lending, Advisor freshAdvisor) {
        Node fresh = new Node(self, lending, freshAdvisor, Math.min(now + self.longestGrant(), Frame.NEVER));
        fresh.wakeTime = wakeTime;
        return fresh;
    }

    /** The slot from which the radio is on. */
    public long wakeTime() {
        return wakeTime;
    }

    /** The wake time that a neighbour was last heard to announce. */
    public long wakeTimeOf(int neighbour) {
        return neighbourhood.wakeTime(neighbourhood.rankOf(neighbour));
    }

    public long leasesWon() {
        return news.leasesWon();
    }

    /** In its next own slot the node will lend its colour without end. */
    public void leave() {
        leaving = true;
    }

    /** Adds the messages that the node sends in its own slot to the outbox. */
    public void onOwnSlot(long now, Load load, List<Message> outbox) {
        backlog = load.backlog();
        advisor.observe(now, load, wakeTime);
        handshake.speak(now, outbox);
        news.speak(outbox);
        hearsay.speak(outbox);
        long sleep = leaving ? Frame.NEVER : lendFrom() <= now ? advisor.lend(now) : 0;
        if (sleep > 0) {
            colorLending(now, sleep, outbox);
        }
        refresh();
    }

    /** A relay first listens for a whole frame, so that each child has had a turn. */
    private long lendFrom() {
        if (!advisor.wantsToLend() || backlog || handshake.isBorrowing()) {
            return Frame.NEVER;
        }
        return self.relay() ? wakeTime + self.frame().slots() : 0;
    }

    /** Sent even with nobody eligible, because the neighbours need the wake time. */
    private void colorLending(long now, long sleep, List<Message> outbox) {
        wakeTime = Math.min(now + 1 + sleep, Frame.NEVER);
        handshake.forgetRequests();
        outbox.add(new LendColor(self.colour(), wakeTime, handshake.nextEligible()));
    }

    /**
     * Handles a message from a neighbour, among whose neighbours this node has rank {@code myRank}.
     *
     * @return whether the node's next slots may have changed
     */
    public boolean onMessage(long now, int sender, int myRank, Message message) {
        if (message instanceof LastConfirm confirm) {
            return onLastConfirm(now, confirm);
        }
        if (message instanceof FirstConfirm confirm) {
            return handshake.onFirstConfirm(now, sender, confirm) && refresh();
        }
        if (message instanceof InterestInColor interest) {
            return handshake.onInterestInColor(now, sender, myRank, interest)
                    | hearsay.onAskedAbout(now, interest.silent());
        }
        if (message instanceof LendColor offer) {
            return onLendColor(now, sender, offer);
        }
        if (message instanceof Message.Asleep told) {
            return hearsay.onAsleep(told)
                    && onLendColor(
                            now,
                            told.node(),
                            new LendColor(neighbourhood.colourOf(told.node()), told.end(), List.of()));
        }
        handshake.onRelease(sender, (Release) message);
        return false;
    }

    private boolean onLendColor(long now, int lender, LendColor offer) {
        long lastWake = wakeTimeOf(lender);
        neighbourhood.sleepsUntil(lender, offer.end());
        return handshake.onLendColor(now, offer, lastWake) && refresh();
    }

    private boolean onLastConfirm(long now, LastConfirm confirm) {
        boolean changed = confirm.hop() == 1;
        for (int i = 0; i < confirm.leases().size(); i++) {
            changed |= handshake.onLastConfirm(now, confirm.leases().get(i));
            if (confirm.hop() == 1) {
                news.relay(confirm.leases().get(i));
            }
        }
        return changed;
    }

    private boolean refresh() {
        usable.clearBorrowed();
        if (wakeTime < Frame.NEVER) {
            handshake.listUsable(usable);
        }
        return true;
    }

    /** The first own slot from the given one on in which the node must act, even without packets. */
    public long nextControlSlot(long from) {
        long duty = leaving || news.hasNews() || hearsay.hasNews()
                ? from
                : Math.min(lendFrom(), Math.min(handshake.nextDuty(), advisor.nextDuty()));
        return self.frame().nextSlot(self.colour(), Math.max(Math.max(from, wakeTime), duty));
    }

    /** After this many more packets the node must act in an own slot. */
    public long packetsUntilDue() {
        return backlog && advisor.wantsToLend() ? 0 : advisor.packetsUntilDue();
    }

    /** The first slot, own or borrowed, from the given one on in which the node may send packets. */
    public long nextDataSlot(long from) {
        long awake = Math.max(from, wakeTime);
        return awake >= Frame.NEVER ? Frame.NEVER : usable.first(awake);
    }
}
