package org.slotlease.engine.adaptive;

/**
 * The learner of {@code lending learned}. It learns when a node's bursts recur, how long they last and how much they
 * bring, and announces the next one early enough for the node and its relays to have their slots.
 */
final class BurstLearner implements Forecast {
    /** A claim takes one or two rounds, and each relay hears of the demand up to a round after its child. */
    private static final int LEAD_ROUNDS = 3;

    private final long round;
    private final BurstFinder finder = new BurstFinder();
    private final Rhythm rhythm;
    private boolean inRhythm;
    private long length;
    private long size;

    /** The round is in slots. The node looks at least once in each. */
    BurstLearner(long round) {
        this.round = round;
        rhythm = new Rhythm(round);
    }

    @Override
    public double rateAt(long now, long sensed) {
        BurstFinder.News news = finder.look(now, sensed);
        if (news == BurstFinder.News.BEGUN) {
            inRhythm = rhythm.onStart(finder.start());
        } else if (news == BurstFinder.News.OVER && inRhythm) {
            length = length == 0 ? finder.length() : (length + finder.length()) / 2;
            size = size == 0 ? finder.size() : (size + finder.size()) / 2;
            inRhythm = false;
        }
        rhythm.onSilenceUntil(finder.start());
        boolean underWay = inRhythm && rhythm.isTrusted() && now < finder.start() + length;
        return length > 0 && (underWay || rhythm.expectsStart(now, LEAD_ROUNDS * round)) ? (double) size / length : 0;
    }
}
