package org.slotlease.engine.protocol;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.slotlease.engine.mac.Cadence;
import org.slotlease.engine.mac.Effect;
import org.slotlease.engine.mac.Foreseeable;
import org.slotlease.engine.mac.Load;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.mac.Prefetch;
import org.slotlease.engine.mac.SlotPlan;
import org.slotlease.engine.protocol.LeaseMessage.FirstConfirm;
import org.slotlease.engine.protocol.LeaseMessage.InterestInColor;
import org.slotlease.engine.protocol.LeaseMessage.LastConfirm;
import org.slotlease.engine.protocol.LeaseMessage.LendColor;
import org.slotlease.engine.protocol.LeaseMessage.Release;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Slots;

/** The lease handshakes as one node runs them. */
public final class LeasingMac implements Foreseeable {
    final Knowledge self;
    private final Lending lending;
    private final Supplier<Advisor> advisors;
    final Advisor advisor;
    final Neighbourhood neighbourhood;
    final LeaseNews news = new LeaseNews();
    final Hearsay hearsay;
    final Handshake handshake;
    final UsableSlots usable;
    final ListeningSlots listening;
    final Locks locks;
    private final boolean routesAdapt;
    private final int colour;

    /** A bit for each, modulo 64. */
    private final long parentRanks;

    private final Frame frame;

    /** From this slot on it has something to say or to decide. */
    private long duty;

    private long wakeTime;
    private long firstParentWakeTime;
    private long packetsDue;

    private boolean hasNewPlan = true;
    private boolean backlog;
    private boolean leaving;

    /** The supplier gives a fresh advisor at the start, and after each crash. */
    public LeasingMac(Knowledge self, Lending lending, Supplier<Advisor> advisors) {
        this(self, lending, advisors, advisors.get(), 0, 0);
    }

    private LeasingMac(
            Knowledge self,
            Lending lending,
            Supplier<Advisor> advisors,
            Advisor advisor,
            long awakeFrom,
            long grantsFrom) {
        this.self = self;
        this.lending = lending;
        this.advisors = advisors;
        this.advisor = advisor;
        routesAdapt = self.routesAdapt();
        colour = self.colour();
        parentRanks =
                Arrays.stream(self.parents()).mapToLong(rank -> 1L << rank).reduce(0, (some, more) -> some | more);
        frame = self.frame();
        listening = new ListeningSlots(
                self, awakeFrom, lending.handshake() == Lending.HandshakeKind.PRINTED ? Frame.NEVER : grantsFrom);
        neighbourhood = new Neighbourhood(self);
        hearsay = new Hearsay(neighbourhood);
        usable = new UsableSlots(frame.slots(), colour);
        locks = new Locks(self, grantsFrom, listening);
        if (lending.handshake() == Lending.HandshakeKind.PRINTED) {
            handshake = new PrintedHandshake(self, advisor, neighbourhood, news, usable);
        } else {
            handshake = new LockedHandshake(new LeasingParts(self, advisor, neighbourhood, locks, news), usable);
        }
        reviewDuty();
    }

    /**
     * This node as it comes back from a crash. It has lost all but the alarm for its wake time, so it grants nothing
     * until every lock that it may have given has run out.
     */
    @Override
    public LeasingMac restarted(long now) {
        LeasingMac fresh = new LeasingMac(
                self,
                lending,
                advisors,
                advisors.get(),
                Math.max(now, wakeTime),
                Math.min(now + self.longestGrant(), Frame.NEVER));
        fresh.wakeTime = wakeTime;
        fresh.packetsDue = packetsDue;
        fresh.reviewDuty();
        return fresh;
    }

    /** A node that is switched on after the start. */
    public static LeasingMac startingAt(long now, Knowledge self, Lending lending, Supplier<Advisor> advisors) {
        return new LeasingMac(self, lending, advisors, advisors.get(), now, 0);
    }

    /**
     * This node among other neighbours. It gives up what it has borrowed, since the newcomers never agreed to it, and
     * keeps its sleep and the locks that it has granted.
     */
    public LeasingMac reseated(long now, Knowledge changed) {
        LeasingMac moved =
                new LeasingMac(changed, lending, advisors, advisor, Math.max(now, wakeTime), locks.grantsFrom());
        moved.wakeTime = wakeTime;
        moved.packetsDue = packetsDue;
        moved.backlog = backlog;
        for (int id : changed.neighbours()) {
            int rank = neighbourhood.rankOf(id);
            if (rank >= 0 && neighbourhood.wakeTime(rank) > now) {
                moved.neighbourhood.sleepsUntil(moved.neighbourhood.rankOf(id), neighbourhood.wakeTime(rank));
                moved.listening.ownerSleeps(now - 1, moved.neighbourhood.colourOf(id), neighbourhood.wakeTime(rank));
            }
        }
        moved.locks.inherit(now, locks, changed.neighbours());
        moved.reviewDuty();
        return moved;
    }

    @Override
    public long wakeTime() {
        return wakeTime;
    }

    @Override
    public long wakeTimeOf(int neighbour) {
        return neighbourhood.wakeTimeOf(neighbour);
    }

    @Override
    public long wakeTimeAt(int rank) {
        return neighbourhood.wakeTime(rank);
    }

    @Override
    public long firstParentWakeTime() {
        return firstParentWakeTime;
    }

    @Override
    public long leasesWon() {
        return news.leasesWon();
    }

    /** In its next own slot the node will lend its colour without end. */
    @Override
    public boolean leave(long now) {
        leaving = true;
        duty = 0;
        return wakeTime < Frame.NEVER;
    }

    @Override
    public long nextBroadcastSlot(long from) {
        return frame.nextSlot(colour, Math.max(from, wakeTime));
    }

    @Override
    public boolean owns(int slotColour) {
        return slotColour == colour;
    }

    @Override
    public boolean listensIn(long slot) {
        return listening.covers(slot);
    }

    @Override
    public long listeningSlots(long until) {
        return listening.slotsUntil(until);
    }

    @Override
    public boolean wantsToAct(int slotColour, long packets) {
        return owns(slotColour) & packets >= packetsDue;
    }

    @Override
    public void act(long now, Load load, List<Message> outbox) {
        backlog = load.backlog() > 0;
        advisor.observe(now, load, wakeTime);
        boolean waitedForPackets = packetsDue < Frame.NEVER;
        hasNewPlan |= handshake.speak(now, outbox) == Effect.SLOTS;
        news.speak(outbox);
        hearsay.speak(outbox);
        long sleep = leaving ? Frame.NEVER : lendFrom() <= now ? advisor.lend(now) : 0;
        if (sleep > 0) {
            colorLending(now, sleep, outbox);
        }
        packetsDue = load.packets() + (backlog && advisor.wantsToLend() ? 0 : advisor.packetsUntilDue());
        hasNewPlan |= sleep > 0 || waitedForPackets != packetsDue < Frame.NEVER;
        reviewDuty();
    }

    private void reviewDuty() {
        long due = Slots.earlier(lendFrom(), handshake.nextDuty());
        duty = leaving | news.hasNews() | hearsay.hasNews() ? 0 : due;
    }

    private Effect reviewDuty(Effect effect) {
        if (effect != Effect.NONE) {
            hasNewPlan |= effect == Effect.SLOTS;
            reviewDuty();
        }
        return effect;
    }

    private Effect bringDutyForward(long slot) {
        if (slot >= duty) {
            return Effect.NONE;
        }
        duty = slot;
        return Effect.DUTY;
    }

    /** A relay first listens for a whole frame, so that each child has had a turn. */
    private long lendFrom() {
        if (!advisor.wantsToLend() || backlog || handshake.isBorrowing()) {
            return Frame.NEVER;
        }
        return self.relay() ? wakeTime + frame.slots() : 0;
    }

    /** Sent even with nobody eligible, because the neighbours need the wake time. */
    private void colorLending(long now, long sleep, List<Message> outbox) {
        wakeTime = Math.min(now + 1 + sleep, Frame.NEVER);
        listening.sleeps(now, wakeTime);
        handshake.forgetRequests();
        outbox.add(new LendColor(colour, wakeTime, handshake.nextEligible()));
    }

    @Override
    public Effect onMessage(long now, int sender, int senderRank, int myRank, Message message) {
        Effect effect = handle(now, sender, senderRank, myRank, message);
        return routesAdapt ? Effect.onSlots(effect != Effect.NONE || isConcerned(myRank, message)) : effect;
    }

    /** Adverts change whom a node can send to. It finds out after any message that concerns it, news or not. */
    private boolean isConcerned(int myRank, Message message) {
        if (message instanceof InterestInColor interest) {
            return interest.asked().get(myRank) || hearsay.hasNews();
        }
        return message instanceof LastConfirm lease && lease.hop() == 1
                || message instanceof FirstConfirm answers && handshake.awaitsAnyOf(answers);
    }

    private Effect handle(long now, int sender, int senderRank, int myRank, Message message) {
        if (message instanceof FirstConfirm confirm) {
            return reviewDuty(handshake.onFirstConfirm(now, senderRank, confirm));
        }
        if (message instanceof LastConfirm confirm) {
            return onLastConfirm(confirm);
        }
        if (message instanceof LendColor offer) {
            return onLendColor(now, senderRank, routesAdapt ? -1 : myRank, offer);
        }
        if (message instanceof InterestInColor interest) {
            long answerFrom = handshake.onInterestInColor(now, sender, myRank, interest);
            return bringDutyForward(
                    !interest.silent().isEmpty() && hearsay.onAskedAbout(now, interest.silent()) ? 0 : answerFrom);
        }
        if (message instanceof Release release) {
            handshake.onRelease(now, sender, release);
        } else if (message instanceof LeaseMessage.Asleep told) {
            return onAsleep(now, told);
        }
        return Effect.NONE;
    }

    private Effect onAsleep(long now, LeaseMessage.Asleep told) {
        Effect effect = Effect.NONE;
        if (hearsay.onAsleep(told)) {
            LendColor missed = new LendColor(neighbourhood.colourOf(told.node()), told.end(), List.of());
            effect = onLendColor(now, neighbourhood.rankOf(told.node()), -1, missed);
        }
        reviewDuty();
        return effect;
    }

    private Effect onLendColor(long now, int rank, int myRank, LendColor offer) {
        neighbourhood.sleepsUntil(rank, offer.end());
        listening.ownerSleeps(now, offer.colour(), offer.end());
        Effect effect = reviewDuty(handshake.onLendColor(now, rank, myRank, offer));
        if ((parentRanks >> rank & 1) != 0) {
            firstParentWakeTime = neighbourhood.firstWakeTime(self.parents());
            return Effect.SLOTS;
        }
        return routesAdapt ? Effect.SLOTS : effect;
    }

    private Effect onLastConfirm(LastConfirm confirm) {
        handshake.onLastConfirm(confirm.leases());
        if (confirm.hop() > 1) {
            return Effect.NONE;
        }
        news.relay(confirm.leases());
        return bringDutyForward(0);
    }

    @Override
    public long nextControlSlot(long from) {
        return frame.nextSlot(colour, Slots.later(from, dutyFrom()));
    }

    @Override
    public long dutyFrom() {
        return Slots.later(wakeTime, duty);
    }

    @Override
    public int heededTopics() {
        return handshake.heededTopics();
    }

    @Override
    public Prefetch prefetch(Foreseeable[] all) {
        return handshake instanceof LockedHandshake ? new LeasePrefetch(all) : Prefetch.NONE;
    }

    @Override
    public Cadence turns() {
        return new Cadence(frame, 1);
    }

    /** An awake node hears whatever a neighbour sends. */
    @Override
    public SlotPlan plan(long from) {
        hasNewPlan = false;
        if (wakeTime > from) {
            return SlotPlan.silentUntil(wakeTime);
        }
        long colours = usable.coloursAt(from);
        return new SlotPlan(colours, colours, 0, -1, -1, usable.changeAfter(from), packetsDue < Frame.NEVER);
    }

    @Override
    public boolean hasNewPlan() {
        return hasNewPlan;
    }

    @Override
    public long nextDataSlot(long from) {
        long awake = Slots.later(from, wakeTime);
        return awake >= Frame.NEVER ? Frame.NEVER : usable.first(awake);
    }
}
