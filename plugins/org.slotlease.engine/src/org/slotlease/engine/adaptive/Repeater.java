package org.slotlease.engine.adaptive;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.slotlease.engine.mac.Message;

/**
 * A node's work as a go-between: it echoes, in its turns, the notices that it was asked to. A busy node's turn has
 * little room, so what is left over rides on its next packet or acknowledgement to the node that asked.
 */
final class Repeater {
    private final Terms terms;
    private final Neighbours neighbours;

    /** By the rank of a neighbour: until when its notices are wanted, by whom, and who has yet to get the last. */
    private final long[] wantedUntil;

    private final BitSet[] askers;
    private final BitSet[] owed;
    private int nextToEcho;

    Repeater(Terms terms, Neighbours neighbours) {
        this.terms = terms;
        this.neighbours = neighbours;
        wantedUntil = new long[terms.shared().size()];
        askers = new BitSet[wantedUntil.length];
        owed = new BitSet[wantedUntil.length];
        Arrays.setAll(askers, rank -> new BitSet());
        Arrays.setAll(owed, rank -> new BitSet());
    }

    void onPlea(long now, int asker, Plea plea) {
        int rank = terms.seat().rankOf(plea.node());
        if (rank >= 0) {
            askers[rank].set(asker, plea.helper() == terms.id());
            wantedUntil[rank] = plea.helper() == terms.id() ? now + terms.patience() : wantedUntil[rank];
        }
    }

    /** Whether notices can be missed at all. */
    boolean mayBeNeeded() {
        return wantedUntil.length > 0;
    }

    boolean repeats(long now, int rank) {
        return rank < wantedUntil.length && wantedUntil[rank] > now && !askers[rank].isEmpty();
    }

    /** Null if there is nothing to repeat of this neighbour. */
    private Echo echoOf(long now, int rank) {
        Notice notice = repeats(now, rank) ? neighbours.current(rank, now) : null;
        return notice == null ? null : new Echo(notice);
    }

    /** What all the echoes that are asked of it would take. */
    int bytesWanted(long now) {
        int bytes = 0;
        for (int rank = 0; rank < wantedUntil.length; rank++) {
            Echo echo = echoOf(now, rank);
            bytes += echo == null ? 0 : echo.bytes();
        }
        return bytes;
    }

    void speakInTurn(long now, int room, List<Message> outbox) {
        int left = room;
        int first = nextToEcho;
        boolean skipped = false;
        for (int step = 0; step < wantedUntil.length; step++) {
            int rank = (first + step) % wantedUntil.length;
            Echo echo = echoOf(now, rank);
            for (int asker = 0; asker < owed.length; asker++) {
                owed[asker].set(rank, echo != null && echo.bytes() > left && askers[rank].get(asker));
            }
            if (echo != null && echo.bytes() <= left) {
                outbox.add(echo);
                left -= echo.bytes();
                nextToEcho = skipped ? nextToEcho : (rank + 1) % wantedUntil.length;
            } else if (echo != null && !skipped && echo.bytes() <= room) {
                skipped = true;
                nextToEcho = rank;
            }
        }
    }

    /** Adds what it owes to the neighbour of this rank, who is about to get a frame. */
    void speakTo(long now, int asker, int room, List<Message> outbox) {
        if (asker < 0 || asker >= owed.length) {
            return;
        }
        int left = room;
        for (int rank = owed[asker].nextSetBit(0); rank >= 0; rank = owed[asker].nextSetBit(rank + 1)) {
            Echo echo = echoOf(now, rank);
            if (echo != null && echo.bytes() <= left) {
                outbox.add(echo);
                left -= echo.bytes();
                owed[asker].clear(rank);
            }
        }
    }
}
