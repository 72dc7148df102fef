package org.slotlease.engine.protocol;

import java.util.ArrayList;
import java.util.List;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.protocol.LeaseMessage.Asleep;

/** Passes on a wake time to a neighbour that missed the announcement and keeps asking the sleeper. */
final class Hearsay {
    private final Neighbourhood neighbourhood;

    /** Null while there is nothing, which is nearly always. */
    private List<Asleep> toTell;

    Hearsay(Neighbourhood neighbourhood) {
        this.neighbourhood = neighbourhood;
    }

    /** Tells whether this node knows something. */
    boolean onAskedAbout(long now, List<Integer> silent) {
        for (int i = 0; i < silent.size(); i++) {
            int rank = neighbourhood.rankOf(silent.get(i));
            if (rank >= 0 && neighbourhood.wakeTime(rank) > now) {
                Asleep news = new Asleep(silent.get(i), neighbourhood.wakeTime(rank));
                toTell = hasNews() ? toTell : new ArrayList<>();
                toTell.remove(news);
                toTell.add(news);
            }
        }
        return hasNews();
    }

    /** Tells whether this is news about a neighbour. Someone else has said it, so this node need not. */
    boolean onAsleep(Asleep news) {
        if (hasNews() && toTell.remove(news) && toTell.isEmpty()) {
            toTell = null;
        }
        int rank = neighbourhood.rankOf(news.node());
        return rank >= 0 && neighbourhood.wakeTime(rank) < news.end();
    }

    boolean hasNews() {
        return toTell != null;
    }

    void speak(List<Message> outbox) {
        if (hasNews()) {
            outbox.addAll(toTell);
            toTell = null;
        }
    }
}
