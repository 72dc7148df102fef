package org.slotlease.engine.protocol;

import java.util.Arrays;
import org.slotlease.engine.mac.Safeguard;
import org.slotlease.engine.protocol.LeaseMessage.Claim;
import org.slotlease.engine.protocol.LeaseMessage.InterestInColor;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Slots;

/**
 * The lock rule: for each colour a node grants to one of itself and its neighbours, until that lease ends or is
 * released. Locks outlast the node's sleep.
 */
final class Locks {
    static final class Lock {
        final int colour;
        private int holder;
        private long heldUntil;

        /** The best of the others that have asked since the last answer, as in the paper's Candidat_list. */
        private int rival = Claim.NOBODY;

        private double rivalsPriority;
        private long rivalsEnd;
        long answerFrom = Frame.NEVER;

        /** Among the unanswered, the one that was asked for before this. */
        Lock earlier = UNUSED;

        Lock(int colour) {
            this.colour = colour;
        }

        void setRival(int node, double priority, long end) {
            rival = node;
            rivalsPriority = priority;
            rivalsEnd = end;
        }

        /** The higher priority wins, and then the lower id. */
        boolean prefers(int node, double priority) {
            return rival == Claim.NOBODY || priority > rivalsPriority || priority == rivalsPriority && node < rival;
        }

        /** Takes it off the list of the unanswered, and gives the rest of that. */
        Lock settle() {
            Lock rest = earlier;
            setRival(Claim.NOBODY, 0, 0);
            answerFrom = Frame.NEVER;
            earlier = UNUSED;
            return rest;
        }
    }

    /** Stands for each lock that nobody has asked for yet, and never changes. */
    private static final Lock UNUSED = new Lock(0);

    static {
        UNUSED.earlier = UNUSED;
    }

    private final int id;
    private final long longestGrant;
    private final long grantsFrom;
    private final ListeningSlots listening;
    private final boolean binding;
    final Lock[] byColour;
    Lock lastAsked = UNUSED;
    private long nextDuty = Frame.NEVER;

    /** Before the slot {@code grantsFrom}, everyone is refused. */
    Locks(Knowledge self, long grantsFrom, ListeningSlots listening) {
        id = self.id();
        longestGrant = self.longestGrant();
        byColour = new Lock[self.frame().slots()];
        Arrays.fill(byColour, UNUSED);
        this.listening = listening;

        this.grantsFrom = grantsFrom;
        binding = self.safeguards().contains(Safeguard.LOCKS);
    }

    long grantsFrom() {
        return grantsFrom;
    }

    /** Takes over the grants to those who are still its neighbours. */
    void inherit(long now, Locks earlier, int[] neighbours) {
        for (Lock held : earlier.byColour) {
            if (held.heldUntil > now && Arrays.binarySearch(neighbours, held.holder) >= 0) {
                Lock lock = lockOf(held.colour);
                lock.holder = held.holder;
                lock.heldUntil = held.heldUntil;
                watch(now - 1, lock);
            }
        }
    }

    private Lock lockOf(int colour) {
        if (byColour[colour] == UNUSED) {
            byColour[colour] = new Lock(colour);
        }
        return byColour[colour];
    }

    void request(long now, int asker, InterestInColor interest) {
        Lock lock = lockOf(interest.colour());
        if (lock.heldUntil > now && lock.holder == asker) {
            lock.heldUntil = Math.max(lock.heldUntil, Math.min(interest.end(), now + longestGrant));
            watch(now, lock);
        }
        if (lock.rival == asker || lock.prefers(asker, interest.priority())) {
            lock.setRival(asker, interest.priority(), interest.end());
        }
        if (lock.answerFrom == Frame.NEVER) {
            lock.earlier = lastAsked;
            lastAsked = lock;
        }
        lock.answerFrom = Slots.earlier(lock.answerFrom, interest.answerFrom());
        nextDuty = Slots.earlier(nextDuty, interest.answerFrom());
    }

    void release(long now, int colour, int node) {
        Lock lock = lockOf(colour);
        if (lock.holder == node) {
            lock.heldUntil = 0;
            watch(now, lock);
        }
        if (lock.rival == node) {
            lock.setRival(Claim.NOBODY, 0, 0);
        }
    }

    /** Names each due lock's holder. A free lock goes to the best candidate. */
    ClaimList answer(long now) {
        ClaimList answers = ClaimList.NONE;
        nextDuty = Frame.NEVER;
        Lock kept = null;
        Lock lock = lastAsked;
        while (lock != UNUSED) {
            if (lock.answerFrom > now) {
                nextDuty = Slots.earlier(nextDuty, lock.answerFrom);
                kept = lock;
                lock = lock.earlier;
                continue;
            }
            if (lock.rival != Claim.NOBODY || lock.heldUntil > now) {
                answers = answers.with(decide(now, lock));
            }
            lock = lock.settle();
            if (kept == null) {
                lastAsked = lock;
            } else {
                kept.earlier = lock;
            }
        }
        return answers;
    }

    private Claim decide(long now, Lock lock) {
        if (lock.rival != Claim.NOBODY && (lock.heldUntil <= now || !binding)) {
            if (now < grantsFrom) {
                return new Claim(lock.colour, Claim.NOBODY, Math.max(grantsFrom, now + 1), 0);
            }
            lock.holder = lock.rival;
            lock.heldUntil = Math.min(lock.rivalsEnd, now + longestGrant);
            watch(now, lock);
        }
        return new Claim(lock.colour, lock.holder, lock.heldUntil, lock.rival == lock.holder ? 0 : lock.rivalsPriority);
    }

    private void watch(long now, Lock lock) {
        listening.granted(now, lock.colour, lock.holder == id ? 0 : lock.heldUntil);
    }

    void forgetRequests() {
        while (lastAsked != UNUSED) {
            lastAsked = lastAsked.settle();
        }
        nextDuty = Frame.NEVER;
    }

    long nextDuty() {
        return nextDuty;
    }
}
