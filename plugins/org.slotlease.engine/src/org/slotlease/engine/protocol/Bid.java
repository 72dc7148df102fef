package org.slotlease.engine.protocol;

import java.util.List;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.protocol.LeaseMessage.Claim;
import org.slotlease.engine.protocol.LeaseMessage.LendColor;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Slots;

/** A borrower's pursuit of one offer, from the first interest to the lease's end. */
final class Bid {
    /** A winner's last_confirm takes up to three frames to reach a loser two hops away. */
    private static final int FIRST_RETRY_FRAMES = 3;

    private enum Stage {
        WAITING,
        ASKING,
        LOST,
        HOLDING
    }

    private final LeasingParts parts;
    private final int colour;
    private final long end;
    private final long rivalsHeardBy;

    /** Null while it waits or has lost: many offers end before anybody asks for them. */
    Consent consent;

    private Stage stage = Stage.WAITING;
    private long askFrom;
    private long retryFrames = FIRST_RETRY_FRAMES;

    // Worked out after each change, since they are read after those of every other bid too.
    private long nextDuty;
    private long usableUntil;

    Bid(LeasingParts parts, LendColor offer, long now) {
        this.parts = parts;
        colour = offer.colour();
        end = offer.end();
        rivalsHeardBy = now + parts.frameSlots();
    }

    int colour() {
        return colour;
    }

    long end() {
        return end;
    }

    /** The node may use the colour before this slot. */
    long usableUntil() {
        return usableUntil;
    }

    long nextDuty() {
        return nextDuty;
    }

    /** Whether it has asked, and not lost. */
    boolean heedsAnswers() {
        return consent != null;
    }

    long pivots() {
        return consent == null ? 0 : consent.pivots();
    }

    private void review() {
        usableUntil = stage == Stage.HOLDING ? Slots.earlier(end, consent.unanimousUntil()) : 0;
        nextDuty = Slots.earlier(end, consent == null ? askFrom : Slots.later(askFrom, consent.settledUntil()));
    }

    /** Whether an offer ends before the answers to a question about it could be in. */
    static boolean isTooShort(Frame frame, int colour, long end, long answerFrom) {
        return frame.nextSlot(colour, answerFrom + frame.slots()) >= end;
    }

    /** The colour is known to be borrowed within two hops before {@code takenUntil}. */
    void speak(long now, long takenUntil, List<Message> outbox) {
        if (nextDuty() > now) {
            return;
        }
        if (stage == Stage.LOST) {
            release(now, outbox);
        } else if (stage != Stage.WAITING) {
            ask(now, now, outbox);
        } else if (takenUntil > now) {
            askFrom = takenUntil;
        } else {
            ask(now, now < rivalsHeardBy ? rivalsHeardBy : now + parts.frameSlots(), outbox);
        }
        review();
    }

    /** Answers take a frame. Whoever has not answered by then, perhaps having slept, is asked again. */
    private void ask(long now, long answerFrom, List<Message> outbox) {
        if (isTooShort(parts.self().frame(), colour, end, answerFrom)) {
            askFrom = end;
            return;
        }

        if (stage == Stage.WAITING) {
            stage = Stage.ASKING;
            consent = new Consent(parts.neighbourhood());
        }
        Claim wanted = new Claim(colour, parts.self().id(), end, parts.advisor().priority(now));
        parts.ask(now, consent.question(now, wanted, answerFrom), consent.lacksOwnAnswer(now), outbox);
        askFrom = answerFrom + (long) consent.patience() * parts.frameSlots();
    }

    /** The winner may lose elsewhere in turn, so a loser tries again, ever less often. */
    private void release(long now, List<Message> outbox) {
        parts.release(now, colour, outbox);
        stage = Stage.WAITING;
        askFrom = now + retryFrames * parts.frameSlots();
        retryFrames *= 2;
    }

    /** Tells whether its next duty or its lease has changed. It must {@link #heedsAnswers}. */
    boolean onAnswer(long now, int voter, boolean isGranted, long until) {
        if (until <= now) {
            return false;
        }
        if (isGranted) {
            return consent.granted(now, voter, until) && onConsent(now);
        }
        if (stage == Stage.HOLDING) {
            // A sleeper woke and chose another. The lease pauses until it sleeps again or its lock ends.
            return consent.refused(now, voter, until) && onConsent(now);
        }
        stage = Stage.LOST;
        consent = null;
        askFrom = 0;
        review();
        return true;
    }

    /** Tells the same. */
    boolean onNeighbourAsleep(long now, int rank) {
        return consent.onChange(now, rank) && onConsent(now);
    }

    private boolean onConsent(long now) {
        long duty = nextDuty;
        long usable = usableUntil;
        beginIfAgreed(now);
        review();
        return duty != nextDuty || usable != usableUntil;
    }

    private void beginIfAgreed(long now) {
        if (stage == Stage.ASKING && consent.unanimousUntil() > now && now < end) {
            stage = Stage.HOLDING;
            parts.news().begun(new Claim(colour, parts.self().id(), end, 0));
        }
    }
}
