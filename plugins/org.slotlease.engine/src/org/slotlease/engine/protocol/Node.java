package org.slotlease.engine.protocol;

import java.util.List;
import org.slotlease.engine.protocol.Message.FirstConfirm;
import org.slotlease.engine.protocol.Message.InterestInColor;
import org.slotlease.engine.protocol.Message.LastConfirm;
import org.slotlease.engine.protocol.Message.LendColor;
import org.slotlease.engine.protocol.Message.Release;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Lending;

/** The protocol as one node runs it. It holds no reference to the graph or to any other node. */
public final class Node {
    private final Knowledge self;
    private final Neighbourhood neighbourhood;
    private final LeaseNews news = new LeaseNews();
    private final Handshake handshake;
    private long wakeTime;
    private boolean readyToLend;

    public Node(Knowledge self, Lending.Handshake kind) {
        this.self = self;
        neighbourhood = new Neighbourhood(self.neighbours());
        handshake = switch (kind) {
            case LOCKED -> new LockedHandshake(self, neighbourhood, news);
            case PRINTED -> new PrintedHandshake(self, neighbourhood, news);
        };
        readyToLend = self.sleepSlots() > 0;
    }

    /** The slot from which the radio is on. */
    public long wakeTime() {
        return wakeTime;
    }

    public long leasesWon() {
        return news.leasesWon();
    }

    /** A packet was sensed at this time, in slots. One sensed since waking lets a lender lend again. */
    public void onSensed(double time) {
        readyToLend |= self.sleepSlots() > 0 && time >= wakeTime;
    }

    /** Adds the messages that the node sends in its own slot to the outbox. */
    public void onOwnSlot(long now, List<Message> outbox) {
        handshake.speak(now, outbox);
        news.speak(outbox);
        if (wantsToLend()) {
            colorLending(now, outbox);
        }
    }

    /** Sent even with nobody eligible, because the neighbours need the wake time. */
    private void colorLending(long now, List<Message> outbox) {
        wakeTime = Math.min(now + 1 + self.sleepSlots(), Frame.NEVER);
        readyToLend = false;
        handshake.forgetRequests();
        outbox.add(new LendColor(self.colour(), wakeTime, handshake.nextEligible()));
    }

    /** Handles a message from a neighbour, among whose neighbours this node has rank {@code myRank}. */
    public void onMessage(long now, int sender, int myRank, Message message) {
        if (message instanceof LendColor offer) {
            neighbourhood.sleepsUntil(sender, offer.end());
            handshake.onLendColor(now, offer);
        } else if (message instanceof InterestInColor interest) {
            handshake.onInterestInColor(sender, myRank, interest);
        } else if (message instanceof FirstConfirm confirm) {
            handshake.onFirstConfirm(now, sender, confirm);
        } else if (message instanceof LastConfirm confirm) {
            news.onLastConfirm(confirm);
        } else {
            handshake.onRelease(sender, (Release) message);
        }
    }

    /** The first own slot from the given one on in which the node may have a message to send. */
    public long nextControlSlot(long from) {
        long duty = wantsToLend() || news.hasNews() ? from : handshake.nextDuty();
        return nextOwnSlot(Math.max(from, duty));
    }

    /** The first slot, own or borrowed, from the given one on in which the node may send packets. */
    public long nextDataSlot(long from) {
        return Math.min(nextOwnSlot(from), handshake.nextBorrowedSlot(from));
    }

    private long nextOwnSlot(long from) {
        return self.frame().nextSlot(self.colour(), Math.max(from, wakeTime));
    }

    private boolean wantsToLend() {
        return readyToLend && !handshake.isBorrowing();
    }
}
