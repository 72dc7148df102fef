package org.slotlease.engine.adaptive;

/**
 * Picks the bursts out of a node's packets. They fill a small bucket that drains at twice their mean rate, so steady
 * traffic hardly ever fills it. A burst lasts from when the bucket was last empty until it was last full.
 */
final class BurstFinder {
    /** Poisson traffic fills so many places about once in 2,000 packets. */
    private static final int BUCKET = 6;
    /** The past counts half when the mean rests on more packets than this. */
    private static final int MEMORY = 4096;

    /** What a look has shown. */
    enum News {
        NONE,
        BEGUN,
        OVER
    }

    private long lastLook = -1;
    private long seen;
    private long packets;
    private long slots;
    private double level;
    private boolean bursting;
    private long start;
    private long seenAtStart;
    private long length;
    private long size;

    News look(long now, long sensed) {
        long elapsed = now - lastLook;
        long fresh = sensed - seen;
        News news = lastLook < 0 ? News.NONE : pour(now, fresh, elapsed);
        lastLook = now;
        seen = sensed;
        return news;
    }

    private News pour(long now, long fresh, long elapsed) {
        if (level == 0) {
            start = lastLook;
            seenAtStart = seen;
        }
        double drained = slots == 0 ? fresh : 2.0 * packets * elapsed / slots;
        level = Math.max(0, Math.min(BUCKET, level + fresh - drained));
        int halvings = packets > MEMORY ? 1 : 0;
        packets = (packets >> halvings) + fresh;
        slots = (slots >> halvings) + elapsed;
        if (level == BUCKET && fresh > 0) {
            length = now - start;
            size = seen + fresh - seenAtStart;
        }
        if (level != (bursting ? 0 : BUCKET)) {
            return News.NONE;
        }
        bursting = !bursting;
        return bursting ? News.BEGUN : News.OVER;
    }

    /** Of the latest burst, until the look after it is over. */
    long start() {
        return start;
    }

    /** In slots. */
    long length() {
        return length;
    }

    /** In packets. */
    long size() {
        return size;
    }
}
