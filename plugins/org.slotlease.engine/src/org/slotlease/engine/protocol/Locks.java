package org.slotlease.engine.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.slotlease.engine.mac.Safeguard;
import org.slotlease.engine.protocol.LeaseMessage.Claim;
import org.slotlease.engine.protocol.LeaseMessage.InterestInColor;
import org.slotlease.engine.scenario.Frame;

/**
 * The lock rule: for each colour a node grants to one of itself and its neighbours, until that lease ends or is
 * released. Locks outlast the node's sleep.
 */
final class Locks {
    private static final class Lock {
        private final int colour;
        private int holder;
        private long heldUntil;

        /** The best of the others that have asked since the last answer, as in the paper's Candidat_list. */
        private Candidate rival;

        private long answerFrom = Frame.NEVER;

        Lock(int colour) {
            this.colour = colour;
        }
    }

    private final Knowledge self;

    private final long grantsFrom;
    private final ListeningSlots listening;
    private final boolean binding;
    private final List<Lock> unanswered = new ArrayList<>();
    private Lock[] byColour = {};
    private long nextDuty = Frame.NEVER;

    /** Before the slot {@code grantsFrom}, everyone is refused. */
    Locks(Knowledge self, long grantsFrom, ListeningSlots listening) {
        this.self = self;
        this.listening = listening;

        this.grantsFrom = grantsFrom;
        binding = self.safeguards().contains(Safeguard.LOCKS);
    }

    long grantsFrom() {
        return grantsFrom;
    }

    /** Takes over the grants to those who are still its neighbours. */
    void inherit(long now, Locks earlier) {
        for (Lock held : earlier.byColour) {
            if (held != null && held.heldUntil > now && Arrays.binarySearch(self.neighbours(), held.holder) >= 0) {
                Lock lock = lockOf(held.colour);
                lock.holder = held.holder;
                lock.heldUntil = held.heldUntil;
                watch(now - 1, lock);
            }
        }
    }

    private Lock lockOf(int colour) {
        if (colour >= byColour.length) {
            byColour = Arrays.copyOf(byColour, colour + 1);
        }
        if (byColour[colour] == null) {
            byColour[colour] = new Lock(colour);
        }
        return byColour[colour];
    }

    void request(long now, int asker, InterestInColor interest) {
        Lock lock = lockOf(interest.colour());
        if (lock.heldUntil > now && lock.holder == asker) {
            lock.heldUntil = Math.max(lock.heldUntil, Math.min(interest.end(), now + self.longestGrant()));
            watch(now, lock);
        }
        Candidate candidate = new Candidate(asker, interest.priority(), interest.end());
        if (lock.rival == null || lock.rival.id() == asker || candidate.outranks(lock.rival)) {
            lock.rival = candidate;
        }
        answerFrom(lock, interest.answerFrom());
    }

    private void answerFrom(Lock lock, long slot) {
        if (lock.answerFrom == Frame.NEVER) {
            unanswered.add(lock);
        }
        lock.answerFrom = Math.min(lock.answerFrom, slot);
        nextDuty = Math.min(nextDuty, slot);
    }

    void release(long now, int colour, int node) {
        Lock lock = lockOf(colour);
        if (lock.holder == node) {
            lock.heldUntil = 0;
            watch(now, lock);
        }
        if (lock.rival != null && lock.rival.id() == node) {
            lock.rival = null;
        }
    }

    /** Names each due lock's holder. A free lock goes to the best candidate. */
    List<Claim> answer(long now) {
        List<Claim> answers = new ArrayList<>(unanswered.size());
        nextDuty = Frame.NEVER;
        for (int i = unanswered.size() - 1; i >= 0; i--) {
            Lock lock = unanswered.get(i);
            if (lock.answerFrom > now) {
                nextDuty = Math.min(nextDuty, lock.answerFrom);
            } else {
                if (lock.rival != null || lock.heldUntil > now) {
                    answers.add(decide(now, lock));
                }
                settle(unanswered.remove(i));
            }
        }
        return answers;
    }

    private Claim decide(long now, Lock lock) {

        Candidate rival = lock.rival;
        if (rival != null && (lock.heldUntil <= now || !binding)) {
            if (now < grantsFrom) {
                return new Claim(lock.colour, Claim.NOBODY, Math.max(grantsFrom, now + 1), 0);
            }
            lock.holder = rival.id();
            lock.heldUntil = Math.min(rival.end(), now + self.longestGrant());
            watch(now, lock);
        }
        double challenge = rival == null || rival.id() == lock.holder ? 0 : rival.priority();
        return new Claim(lock.colour, lock.holder, lock.heldUntil, challenge);
    }

    private void watch(long now, Lock lock) {
        listening.granted(now, lock.colour, lock.holder == self.id() ? 0 : lock.heldUntil);
    }

    private static void settle(Lock lock) {
        lock.rival = null;
        lock.answerFrom = Frame.NEVER;
    }

    void forgetRequests() {
        unanswered.forEach(Locks::settle);
        unanswered.clear();
        nextDuty = Frame.NEVER;
    }

    long nextDuty() {
        return nextDuty;
    }
}
