package org.slotlease.engine.protocol;

import java.util.List;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.protocol.LeaseMessage.Claim;
import org.slotlease.engine.protocol.LeaseMessage.LendColor;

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

    /** Null while it waits: many offers end before anybody asks for them. */
    private Consent consent;

    private Stage stage = Stage.WAITING;
    private long askFrom;
    private long retryFrames = FIRST_RETRY_FRAMES;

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
        return stage == Stage.HOLDING ? Math.min(end, consent.unanimousUntil()) : 0;
    }

    long nextDuty() {
        long due =
                stage == Stage.LOST ? 0 : stage == Stage.WAITING ? askFrom : Math.max(askFrom, consent.settledUntil());
        return Math.min(due, end);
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
    }

    /** Answers take a frame. Whoever has not answered by then, perhaps having slept, is asked again. */
    private void ask(long now, long answerFrom, List<Message> outbox) {
        if (parts.self().frame().nextSlot(colour, answerFrom + parts.frameSlots()) >= end) {
            askFrom = end;
            return;
        }

        if (stage == Stage.WAITING) {
            stage = Stage.ASKING;
            consent = new Consent(parts.neighbourhood());
        }
        Claim wanted = new Claim(colour, parts.self().id(), end, parts.advisor().priority(now));
        parts.ask(now, consent.question(now, now, wanted, answerFrom), consent.lacksOwnAnswer(now), outbox);
        askFrom = answerFrom + (long) consent.patience() * parts.frameSlots();
    }

    /** The winner may lose elsewhere in turn, so a loser tries again, ever less often. */
    private void release(long now, List<Message> outbox) {
        consent = null;
        parts.release(now, colour, outbox);
        stage = Stage.WAITING;
        askFrom = now + retryFrames * parts.frameSlots();
        retryFrames *= 2;
    }

    /** Tells whether its next duty or its lease has changed. */
    boolean onAnswer(long now, int voter, Claim answer) {
        if (stage == Stage.WAITING || stage == Stage.LOST || answer.end() <= now) {
            return false;
        }
        long duty = nextDuty();
        long usable = usableUntil();
        if (answer.holder() == parts.self().id()) {
            consent.granted(now, voter, answer.end());
            beginIfAgreed(now);
        } else if (stage == Stage.ASKING) {
            stage = Stage.LOST;
        } else {
            // A sleeper woke and chose another. The lease pauses until it sleeps again or its lock ends.
            consent.refused(now, voter, answer.end());
        }
        return duty != nextDuty() || usable != usableUntil();
    }

    void onNeighbourAsleep(long now, int rank) {
        if (consent != null) {
            consent.onChange(now, rank);
            beginIfAgreed(now);
        }
    }

    private void beginIfAgreed(long now) {
        if (stage == Stage.ASKING && consent.unanimousUntil() > now && now < end) {
            stage = Stage.HOLDING;
            parts.news().begun(new Claim(colour, parts.self().id(), end, 0));
        }
    }
}
