package org.slotlease.engine.adaptive;

/**
 * A node's own measure of its packets per slot: the mean since the rate last changed. Page's cumulative sums watch for
 * a doubling or a halving, and the mean then starts again from where the change began. A burst shows in a single look.
 */
final class RateMeter {
    /** The log-likelihood that counts as a change: a false alarm about every 100,000 packets. */
    private static final double ALARM = 10;

    /** The log-likelihood of a few packets that counts as a burst. Missing one costs far more than a false alarm. */
    private static final double BURST = 6;

    /** Older packets fade beyond this many, which follows a slow drift. */
    private static final double MEMORY = 2000;

    private static final double LN_2 = 0.6931471805599453;

    private static final class Suspicion {
        private double evidence;
        private double packets;
        private double slots;

        void add(double logLikelihood, long newPackets, long newSlots) {
            evidence += logLikelihood;
            packets += newPackets;
            slots += newSlots;
            if (evidence <= 0) {
                clear();
            }
        }

        void clear() {
            evidence = 0;
            packets = 0;
            slots = 0;
        }

        boolean isBurst(double rate) {
            double expected = rate * slots;
            return packets > 2
                    && packets > 3 * expected
                    && packets * StrictMath.log(packets / expected) - packets + expected > BURST;
        }
    }

    private final Suspicion faster = new Suspicion();
    private final Suspicion slower = new Suspicion();
    private double packets;
    private double slots;

    void add(long newPackets, long newSlots) {
        double before = (packets + 1) / slots;
        faster.add(slots > 0 ? newPackets * LN_2 - before * newSlots : 0, newPackets, newSlots);
        slower.add(rate() * newSlots / 2 - newPackets * LN_2, newPackets, newSlots);
        Suspicion proven =
                faster.evidence > ALARM || faster.isBurst(before) ? faster : slower.evidence > ALARM ? slower : null;
        if (proven != null) {
            packets = proven.packets;
            slots = proven.slots;
            faster.clear();
            slower.clear();
        } else {
            double fade = Math.min(1, MEMORY / (packets + newPackets));
            packets = (packets + newPackets) * fade;
            slots = (slots + newSlots) * fade;
        }
    }

    double rate() {
        return slots == 0 ? 0 : packets / slots;
    }

    /** One standard deviation above the estimate, since lending too soon costs more than lending too late. */
    double cautiousRate() {
        return (packets + 1 + Math.sqrt(packets + 1)) / slots;
    }
}
