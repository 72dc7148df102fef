package org.slotlease.engine.protocol;

import java.util.List;
import org.slotlease.engine.protocol.Message.Claim;
import org.slotlease.engine.protocol.Message.InterestInColor;
import org.slotlease.engine.protocol.Message.LendColor;
import org.slotlease.engine.protocol.Message.Release;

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

    private final Knowledge self;
    private final Locks ownLocks;
    private final Handshake.LeaseLog log;
    private final Consent consent;
    private final int colour;
    private final long end;
    private Stage stage = Stage.WAITING;
    private long askFrom;
    private long rivalsHeardBy;
    private long retryFrames = FIRST_RETRY_FRAMES;

    Bid(Knowledge self, Locks ownLocks, Handshake.LeaseLog log, Consent consent, LendColor offer, long now) {
        this.self = self;
        this.ownLocks = ownLocks;
        this.log = log;
        this.consent = consent;
        colour = offer.colour();
        end = offer.end();
        rivalsHeardBy = now + self.frame().slots();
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
        long due = switch (stage) {
            case LOST -> 0;
            case WAITING -> askFrom;
            case ASKING, HOLDING -> Math.max(askFrom, consent.settledUntil());
        };
        return Math.min(due, end);
    }

    void speak(long now, List<Message> outbox) {
        if (nextDuty() > now) {
            return;
        }
        if (stage == Stage.LOST) {
            release(now, outbox);
        } else if (stage != Stage.WAITING) {
            ask(now, now, outbox);
        } else if (log.takenUntil(colour) > now) {
            askFrom = log.takenUntil(colour);
        } else {
            ask(now, now < rivalsHeardBy ? rivalsHeardBy : now + self.frame().slots(), outbox);
        }
    }

    /** Answers take a frame. Whoever has not answered by then, perhaps having slept, is asked again. */
    private void ask(long now, long answerFrom, List<Message> outbox) {
        askFrom = answerFrom + self.frame().slots();
        if (self.frame().nextSlot(colour, askFrom) >= end) {
            askFrom = end;
            return;
        }
        if (stage == Stage.WAITING) {
            stage = Stage.ASKING;
        }
        outbox.add(new InterestInColor(colour, end, self.rate(), answerFrom, consent.neighboursToAsk(now)));
        if (consent.lacksOwnGrant(now)) {
            ownLocks.request(colour, new Candidate(self.id(), self.rate(), end), answerFrom);
        }
    }

    /** The winner may lose elsewhere in turn, so a loser tries again, ever less often. */
    private void release(long now, List<Message> outbox) {
        consent.forget();
        ownLocks.release(colour, self.id());
        outbox.add(new Release(colour));
        stage = Stage.WAITING;
        askFrom = now + retryFrames * self.frame().slots();
        retryFrames *= 2;
    }

    void onAnswer(long now, int voter, Claim answer) {
        if (stage == Stage.WAITING || stage == Stage.LOST || answer.end() <= now) {
            return;
        }
        if (answer.holder() == self.id()) {
            consent.granted(voter, answer.end());
            beginIfAgreed(now);
        } else if (stage == Stage.ASKING) {
            stage = Stage.LOST;
        } else {
            // A sleeper woke and chose another. The lease pauses until it sleeps again or its lock ends.
            consent.refused(voter, answer.end());
        }
    }

    void onNeighbourAsleep(long now) {
        consent.recount();
        beginIfAgreed(now);
    }

    private void beginIfAgreed(long now) {
        if (stage == Stage.ASKING && consent.unanimousUntil() > now && now < end) {
            stage = Stage.HOLDING;
            log.begun(new Claim(colour, self.id(), end));
        }
    }
}
