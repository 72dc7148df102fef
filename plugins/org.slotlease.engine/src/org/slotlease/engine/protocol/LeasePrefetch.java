package org.slotlease.engine.protocol;

import java.util.Arrays;
import org.slotlease.engine.mac.Foreseeable;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.mac.Prefetch;
import org.slotlease.engine.mac.Touch;
import org.slotlease.engine.protocol.LeaseMessage.FirstConfirm;
import org.slotlease.engine.protocol.LeaseMessage.InterestInColor;
import org.slotlease.engine.protocol.LeaseMessage.LastConfirm;
import org.slotlease.engine.protocol.LeaseMessage.LendColor;
import org.slotlease.engine.protocol.LeaseMessage.Release;

/**
 * Knows which parts of a node each step of the locked handshake reads. Each loop goes one or two references deeper than
 * the last, and is kept short, since the processor looks only a few hundred instructions ahead.
 */
final class LeasePrefetch implements Prefetch {
    /** Nodes, each with a colour or with a bit for each of several. */
    private static final class Addressees {
        private int[] nodes = {};
        private long[] colours = {};
        private int size;

        void add(int[] more, int from, int to, long colour) {
            if (size + to - from > nodes.length) {
                nodes = Arrays.copyOf(nodes, 2 * (size + to - from));
                colours = Arrays.copyOf(colours, nodes.length);
            }
            for (int i = from; i != to; i++) {
                nodes[size] = more[i];
                colours[size++] = colour;
            }
        }
    }

    /** The kernel's own array, which is then in the cache too. */
    private final Foreseeable[] macs;

    private final Addressees locking = new Addressees();
    private final Addressees listening = new Addressees();
    private final Addressees bidding = new Addressees();
    private final Addressees told = new Addressees();
    private final Addressees offered = new Addressees();

    /** Keeps what was read. */
    @SuppressWarnings("unused")
    private long sum;

    LeasePrefetch(Foreseeable[] all) {
        macs = all;
    }

    @Override
    public void forActs(int[] nodes, int from, int to, long now) {
        forPlans(nodes, from, to);
        long read = 0;
        for (int i = from; i < to; i++) {
            LeasingMac mac = macOf(nodes[i]);
            read += Touch.of(mac.advisor)
                    + Touch.of(mac.news)
                    + Touch.of(mac.hearsay)
                    + Touch.of(mac.self)
                    + Touch.of(mac.listening)
                    + mac.locks.nextDuty()
                    + mac.locks.lastAsked.colour;
        }
        for (int i = from; i < to; i++) {
            LeasingMac mac = macOf(nodes[i]);
            Locks.Lock asked = mac.locks.lastAsked;
            read += asked.earlier.colour + mac.listening.touch(asked.colour);
            if (handshakeOf(nodes[i]).bidsDue <= now
                    || handshakeOf(nodes[i]).bidCount > 0 && mac.locks.nextDuty() <= now) {
                bidding.add(nodes, i, i + 1, -1);
            }
        }
        sum += read + bids();
    }

    @Override
    public void forPlans(int[] nodes, int from, int to) {
        long read = nodes(nodes, from, to);
        for (int i = from; i < to; i++) {
            read += Touch.of(macOf(nodes[i]).usable) + macOf(nodes[i]).usable.leases.length;
        }
        sum += read;
    }

    @Override
    public void expect(int[] nodes, int count, Message message) {
        if (message instanceof FirstConfirm confirm) {
            bidding.add(nodes, 0, count, confirm.grants().colours);
        } else if (message instanceof InterestInColor interest) {
            locking.add(nodes, 0, count, interest.colour());
        } else if (message instanceof LastConfirm confirm) {
            told.add(nodes, 0, count, confirm.leases().last.colour());
        } else if (message instanceof Release release) {
            locking.add(nodes, 0, count, release.colour());
            listening.add(nodes, 0, count, release.colour());
        } else if (message instanceof LendColor offer) {
            offered.add(nodes, 0, count, offer.colour());
            listening.add(nodes, 0, count, offer.colour());
        }
    }

    @Override
    public void forExpected() {
        long read = nodes(locking.nodes, 0, locking.size)
                + nodes(bidding.nodes, 0, bidding.size)
                + nodes(told.nodes, 0, told.size)
                + nodes(offered.nodes, 0, offered.size);
        sum += read + locks() + bids() + news() + offers() + meters();
    }

    private LeasingMac macOf(int node) {
        return (LeasingMac) macs[node];
    }

    private LockedHandshake handshakeOf(int node) {
        return (LockedHandshake) macOf(node).handshake;
    }

    private long nodes(int[] nodes, int from, int to) {
        long read = 0;
        for (int i = from; i < to; i++) {
            read += Touch.of(macs, nodes[i]);
        }
        for (int i = from; i < to; i++) {
            read += macOf(nodes[i]).wakeTime() + Touch.of(macOf(nodes[i]).handshake);
        }
        return read;
    }

    private long locks() {
        long read = 0;
        for (int i = 0; i < locking.size; i++) {
            read += Touch.of(handshakeOf(locking.nodes[i]).locks.byColour, (int) locking.colours[i]);
        }
        for (int i = 0; i < locking.size; i++) {
            Locks locks = macOf(locking.nodes[i]).locks;
            Locks.Lock lock = locks.byColour[(int) locking.colours[i]];
            read += locks.nextDuty() + lock.colour + lock.answerFrom;
        }
        locking.size = 0;
        return read;
    }

    private long bids() {
        long read = 0;
        for (int i = 0; i < bidding.size; i++) {
            LeasingMac mac = macOf(bidding.nodes[i]);
            LockedHandshake handshake = handshakeOf(bidding.nodes[i]);
            read += handshake.bids.length + Touch.of(handshake.parts) + mac.neighbourhood.size() + Touch.of(mac.usable);
        }
        for (int i = 0; i < bidding.size; i++) {
            LockedHandshake handshake = handshakeOf(bidding.nodes[i]);
            for (int place = 0; place != handshake.bidCount; place++) {
                read += handshake.bids[place].colour() + handshake.bids[place].usableUntil();
            }
        }
        for (int i = 0; i < bidding.size; i++) {
            LockedHandshake handshake = handshakeOf(bidding.nodes[i]);
            for (int place = 0; place != handshake.bidCount; place++) {
                Bid bid = handshake.bids[place];
                if (bid.consent != null && (bidding.colours[i] >> bid.colour() & 1) != 0) {
                    long[] votes = bid.consent.votes;
                    read += votes[votes.length / 3] + votes[2 * votes.length / 3] + votes[votes.length - 1];
                }
            }
        }
        bidding.size = 0;
        return read;
    }

    private long news() {
        long read = 0;
        for (int i = 0; i < told.size; i++) {
            long[] taken = handshakeOf(told.nodes[i]).takenUntil;
            read += taken == null ? Touch.of(macOf(told.nodes[i]).news) : taken[(int) told.colours[i]];
        }
        told.size = 0;
        return read;
    }

    private long offers() {
        long read = 0;
        for (int i = 0; i < offered.size; i++) {
            LeasingMac mac = macOf(offered.nodes[i]);
            LockedHandshake handshake = handshakeOf(offered.nodes[i]);
            read += mac.neighbourhood.wakeTime(mac.neighbourhood.size() - 1)
                    + Touch.of(mac.self)
                    + Touch.of(handshake.parts)
                    + handshake.bids.length;
        }
        offered.size = 0;
        return read;
    }

    private long meters() {
        long read = 0;
        for (int i = 0; i < listening.size; i++) {
            read += macOf(listening.nodes[i]).listening.touch((int) listening.colours[i]);
        }
        listening.size = 0;
        return read;
    }
}
