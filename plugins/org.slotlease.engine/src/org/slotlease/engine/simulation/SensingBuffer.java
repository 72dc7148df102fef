package org.slotlease.engine.simulation;

import org.slotlease.engine.mac.Touch;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.traffic.Arrivals;

/**
 * One node's sensed packets, as a window that slides along an array of their times: first those sent and not yet
 * counted, then those queued, then those drawn ahead. Times are in slots.
 *
 * <p>A turn brings a random few packets, and a loop over them would end on a mispredicted branch every time. So a turn
 * does a fixed amount of work, and the loops that draw and count run over whole batches.
 */
final class SensingBuffer {
    /** The packets that one step of a turn can handle. */
    private static final int LANES = 6;

    private static final int SHORT_BATCH = 32;
    private static final int LONG_BATCH = 256;

    /** Long batches are quicker, but take 4 kB for each node. */
    private static final int MOST_NODES_WITH_LONG_BATCHES = 500;

    private final int node;
    private final int capacity;
    private final double firstCounted;
    private final Arrivals arrivals;
    private final Histogram waits;
    private final Observer observer;
    private final int batch;
    private double[] times;
    private long[] sentIn;
    private int counted;
    private int head;
    private int tail;
    private int drawn;

    /** Of the packets that have left the array. */
    private double lastArrival;

    private long overflowed;
    private long sent;
    private double totalWait;

    /** Takes packets in the place of turns. */
    interface Drain {
        /** Sends or drops packets from the start of the range on, and gives the place of the first that it leaves. */
        int take(double[] times, int from, int to);
    }

    SensingBuffer(Network network, int node, Histogram waits, Observer observer) {
        this.node = node;
        this.waits = waits;
        this.observer = observer;
        capacity = network.buffer(node);
        firstCounted = network.firstCountedSlot();
        arrivals = Arrivals.of(network, node);
        batch = network.size() > MOST_NODES_WITH_LONG_BATCHES ? SHORT_BATCH : LONG_BATCH;
        times = new double[batch + 2 * LANES];
        sentIn = new long[times.length];
        drawBatch();
    }

    /** Takes in what arrived before this slot, and counts it. Nothing leaves between turns, so it can wait for one. */
    long sense(long now) {
        long bitsOfNow = Double.doubleToRawLongBits(now);
        long sensed = 0;
        int step;
        do {
            step = arrivedBefore(bitsOfNow);
            tail += step;
            sensed += step;
            if (tail - head > capacity) {
                dropNewest();
            }
            if (drawn - tail < LANES) {
                drawBatch();
            }
        } while (step == LANES);
        return sensed;
    }

    /** Among the next {@link #LANES} packets. Written out, because the compiler would keep a loop. */
    private int arrivedBefore(long bitsOfNow) {
        double[] next = times;
        int at = tail;
        return isBefore(next[at + 5], bitsOfNow)
                + isBefore(next[at + 4], bitsOfNow)
                + isBefore(next[at + 3], bitsOfNow)
                + isBefore(next[at + 2], bitsOfNow)
                + isBefore(next[at + 1], bitsOfNow)
                + isBefore(next[at], bitsOfNow);
    }

    /** 1 or 0, from the sign bit. Positive doubles order as their bits do. */
    private static int isBefore(double time, long bitsOfNow) {
        return (int) (Double.doubleToRawLongBits(time) - bitsOfNow >>> Long.SIZE - 1);
    }

    private void dropNewest() {
        lastArrival = lastArrival();
        int excess = tail - head - capacity;
        for (int packet = tail - excess; packet < tail; packet++) {
            observer.dropped(times[packet], node, DropCause.OVERFLOW, 1);
        }
        System.arraycopy(times, tail, times, tail - excess, drawn - tail);
        tail -= excess;
        drawn -= excess;
        overflowed += excess;
    }

    private void drawBatch() {
        if (drawn + batch > times.length) {
            countSent();
            lastArrival = lastArrival();
            int live = drawn - head;
            double[] room =
                    live + batch > times.length || live > times.length / 2 ? new double[2 * live + batch] : times;
            System.arraycopy(times, head, room, 0, live);
            sentIn = room == times ? sentIn : new long[room.length];
            times = room;
            tail -= head;
            drawn = live;
            head = 0;
            counted = 0;
        }
        arrivals.fill(times, drawn, drawn + batch);
        drawn += batch;
    }

    /** With nothing queued: lets packets pass through the drain for as long as it takes them, and counts them. */
    long drain(Drain drain) {
        countSent();
        long sensed = 0;
        boolean tookAll;
        do {
            int end = drain.take(times, tail, drawn);
            tookAll = end == drawn;
            sensed += end - tail;
            tail = end;
            head = end;
            counted = end;
            if (drawn - tail < LANES) {
                drawBatch();
            }
        } while (tookAll);
        return sensed;
    }

    /** Takes the {@link SlotStamps stamp} of each packet in a range that a drain has taken, or NaN if it overflowed. */
    void countDrained(int from, int to, double[] stamps) {
        int first = from;
        for (; first < to && times[first] < firstCounted; first++) {
            overflowed += Double.isNaN(stamps[first]) ? 1 : 0;
        }
        sent += to - first;
        double total = totalWait;
        for (int packet = first; packet < to; packet++) {
            if (Double.isNaN(stamps[packet])) {
                overflowed++;
                sent--;
            } else {
                double wait = SlotStamps.timeOf(stamps[packet]) - times[packet];
                total += wait;
                waits.add(wait);
            }
        }
        totalWait = total;
    }

    /** Sends the oldest packets. Only the first is stamped: the places after it hold earlier slots. */
    void send(int packets, long now) {
        sentIn[head] = now;
        head += packets;
    }

    /** Brings the totals up to date. */
    void countSent() {
        long slot = 0;
        double total = totalWait;
        for (int packet = counted; packet < head; packet++) {
            long later = sentIn[packet] - slot;
            // The larger of the two, without a branch.
            slot += later & ~(later >> (Long.SIZE - 1));
            if (times[packet] >= firstCounted) {
                total += slot - times[packet];
                waits.add(slot - times[packet]);
                sent++;
            }
        }
        totalWait = total;

        counted = head;
    }

    /** Whether a packet was sensed after the warm-up. */
    boolean counts(double birth) {
        return birth >= firstCounted;
    }

    /** For a packet that did not leave through {@link #send}. Gives 1 if it counts. */
    int countSent(double birth, double wait) {
        if (!counts(birth)) {
            return 0;
        }
        sent++;
        totalWait += wait;
        waits.add(wait);
        return 1;
    }

    /** Removes the oldest packet without counting it, and gives its time. */
    double take() {
        if (counted < head) {
            countSent();
        }
        counted++;
        return times[head++];
    }

    /** As above for so many packets, where none is ever sent through {@link #send}. */
    void remove(int packets) {
        head += packets;
        counted = head;
    }

    /** Of the packet in a place of the queue. Just past its end, of the next to come. */
    double timeAt(int place) {
        return times[head + place];
    }

    long touch() {
        return Double.doubleToRawLongBits(times[tail] + times[drawn - 1] + times[(tail + drawn) / 2])
                + sentIn[head]
                + Touch.of(arrivals);
    }

    long touchArrivals() {
        return arrivals.touch();
    }

    boolean isHalfFull() {
        return 2 * queued() >= capacity;
    }

    int capacity() {
        return capacity;
    }

    int queued() {
        return tail - head;
    }

    /** The first slot in which the buffer is not empty, which may have passed. */
    long firstSlotWithPacket() {
        return Math.min((long) times[head], Frame.NEVER) + 1;
    }

    double lastArrival() {
        return tail == 0 ? lastArrival : Math.max(lastArrival, times[tail - 1]);
    }

    long overflowed() {
        return overflowed;
    }

    long sent() {
        return sent;
    }

    double totalWait() {
        return totalWait;
    }
}
