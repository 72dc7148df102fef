package org.slotlease.engine.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.slotlease.engine.protocol.Message.Claim;
import org.slotlease.engine.scenario.Frame;

/**
 * The lock rule: for each colour a node grants to one of itself and its neighbours, until that lease ends or is
 * released. Locks outlast the node's sleep.
 */
final class Locks {
    private record Request(int colour, Candidate best, long answerFrom) {}

    private final List<Request> requests = new ArrayList<>();
    private Claim[] granted = {};

    /** Keeps the best candidate for each colour, as the paper's Candidat_list does. */
    void request(int colour, Candidate candidate, long answerFrom) {
        for (int i = 0; i < requests.size(); i++) {
            Request earlier = requests.get(i);
            if (earlier.colour() == colour) {
                Candidate best = earlier.best().outranks(candidate) ? earlier.best() : candidate;
                requests.set(i, new Request(colour, best, Math.min(answerFrom, earlier.answerFrom())));
                return;
            }
        }
        requests.add(new Request(colour, candidate, answerFrom));
    }

    void release(int colour, int node) {
        requests.removeIf(
                request -> request.colour() == colour && request.best().id() == node);
        if (colour < granted.length && granted[colour] != null && granted[colour].holder() == node) {
            granted[colour] = null;
        }
    }

    /** Names the lock's holder for each request that is due. A free lock goes to the best candidate. */
    List<Claim> answer(long now) {
        if (requests.isEmpty()) {
            return List.of();
        }
        List<Claim> answers = new ArrayList<>();
        for (Iterator<Request> open = requests.iterator(); open.hasNext(); ) {
            Request request = open.next();
            if (request.answerFrom() <= now) {
                open.remove();
                answers.add(lock(now, request.colour(), request.best()));
            }
        }
        return answers;
    }

    private Claim lock(long now, int colour, Candidate candidate) {
        if (colour >= granted.length) {
            granted = Arrays.copyOf(granted, colour + 1);
        }
        if (granted[colour] == null || granted[colour].end() <= now) {
            granted[colour] = new Claim(colour, candidate.id(), candidate.end());
        }
        return granted[colour];
    }

    void forgetRequests() {
        requests.clear();
    }

    long nextDuty() {
        long first = Frame.NEVER;
        for (int i = 0; i < requests.size(); i++) {
            first = Math.min(first, requests.get(i).answerFrom());
        }
        return first;
    }
}
