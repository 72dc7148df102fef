package org.slotlease.engine.adaptive;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.scenario.Frame;

/**
 * Carries notices round links that are too weak for them. A node that hears a neighbour badly asks a common neighbour
 * to repeat that node's notices, as a {@link Repeater}. Without this, one bad link would stop all borrowing at both its
 * ends.
 */
final class GoBetween {
    /** Older turns fade beyond this many. */
    private static final double MEMORY = 32;

    private static final int NEED_OUTLASTS = 4;
    private static final int NONE = -1;

    /** A helper is changed only for one that promises this much more. */
    private static final double MARGIN = 1.1;

    private static final class Peer {
        private final Share caught = new Share(2, MEMORY);

        /** By the rank of each helper tried: how often it had this neighbour's latest notice to repeat. */
        private final Map<Integer, Share> repeated = new TreeMap<>();

        private long heardAt = -1;
        private int helper = NONE;
        private long helperSince;
    }

    private final Terms terms;
    private final Neighbours neighbours;
    private final Peer[] links;
    private long needsHelpUntil;

    GoBetween(Terms terms, Neighbours neighbours) {
        this.terms = terms;
        this.neighbours = neighbours;
        links = new Peer[terms.shared().size()];
        Arrays.setAll(links, rank -> new Peer());
    }

    void onHeard(long now, int rank) {
        if (links.length > 0) {
            links[rank].heardAt = now;
        }
    }

    /** A node that has borrowed will soon do so again, so it keeps its go-betweens for a while. */
    void needHelp(long now) {
        needsHelpUntil = now + NEED_OUTLASTS * terms.patience();
    }

    /** Judges the links by the neighbours' turns of the last round, as far as the node listened to them. */
    void onTurn(long now, Attention attention) {
        for (int rank = 0; rank < links.length && now >= terms.round(); rank++) {
            Peer link = links[rank];
            long turn = terms.turns().next(terms.seat().neighbourColours()[rank], now - terms.round());
            if (attention.attends(turn)) {
                link.caught.add(link.heardAt >= turn);
            }
            if (link.helper != NONE) {
                judgeHelper(now, rank);
            }
        }
    }

    /** If the helper's last turn was heard, it should have brought the notice of the round before it. */
    private void judgeHelper(long now, int rank) {
        Peer link = links[rank];
        long turn = terms.turns().next(terms.seat().neighbourColours()[link.helper], now - terms.round());
        if (links[link.helper].heardAt >= turn && turn > link.helperSince + terms.round()) {
            Notice latest = neighbours.latest(rank);
            link.repeated
                    .computeIfAbsent(link.helper, untried -> new Share(2, MEMORY))
                    .add(latest != null && latest.slot() > turn - terms.round());
        }
    }

    /** Adds pleas, and gives the room that is left. Between roll calls only a busy helper hears one. */
    int speak(long now, boolean rollCall, boolean watchful, int room, List<Message> outbox) {
        int left = room;
        for (int rank = 0; rank < links.length && now < needsHelpUntil; rank++) {
            boolean overdue = watchful && neighbours.current(rank, now + terms.lease() / 2) == null;
            int helper = rollCall || overdue ? helperFor(now, rank, rollCall) : NONE;
            if (helper != NONE) {
                Plea plea =
                        new Plea(terms.seat().neighbours()[rank], terms.seat().neighbours()[helper]);
                if (plea.bytes() <= left) {
                    outbox.add(plea);
                    left -= plea.bytes();
                }
            }
        }
        return left;
    }

    private int helperFor(long now, int rank, boolean mayChange) {
        Peer link = links[rank];
        Notice latest = neighbours.latest(rank);
        if (mayChange && link.caught.value() >= terms.weakBelow() || latest != null && latest.slot() == Frame.NEVER) {
            link.helper = NONE;
            return NONE;
        }
        int best = terms.shared().get(rank).stream()
                .filter(this::isAwake)
                .reduce((first, second) -> promise(link, second) > promise(link, first) ? second : first)
                .orElse(NONE);
        if (best == NONE
                || link.helper == NONE
                || mayChange && promise(link, best) > MARGIN * promise(link, link.helper)) {
            link.helper = best;
            link.helperSince = now;
        }
        return link.helper;
    }

    /** The share of the link's notices that would arrive through this helper. */
    private double promise(Peer link, int helper) {
        Share repeated = link.repeated.get(helper);
        return isAwake(helper) ? links[helper].caught.value() * (repeated == null ? 1 : repeated.value()) : 0;
    }

    private boolean isAwake(int rank) {
        return terms.conduct().forwards()
                || neighbours.latest(rank) != null && neighbours.latest(rank).attentive();
    }
}
