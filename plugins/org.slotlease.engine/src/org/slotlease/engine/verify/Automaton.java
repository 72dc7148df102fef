package org.slotlease.engine.verify;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slotlease.engine.mac.Load;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.mac.Seat;

/**
 * One node's real protocol code as a state machine, built as the search needs it. A step that has not been taken before
 * is taken on a fresh node that has been fed the same inputs.
 */
final class Automaton {
    sealed interface Input {}

    /** A slot in which the node acts, with a wish or with null. */
    record Act(long slot, Subject.Wish wish) implements Input {}

    record Answer(long slot, int child) implements Input {}

    record Heard(long slot, int sender, int rank, List<Message> messages) implements Input {}

    record Restart(long slot) implements Input {}

    record Step(State next, List<Message> said) {}

    /** States are interned, so they compare by identity. */
    static final class State {
        final Mac node;
        private final State from;
        private final Input by;
        private final Map<Input, Step> steps = new HashMap<>();

        private State(Mac node, State from, Input by) {
            this.node = node;
            this.from = from;
            this.by = by;
        }
    }

    final Subject subject;
    private final Seat seat;
    private final Map<LongBuffer, State> states = new HashMap<>();
    private final State start;

    Automaton(Subject subject, Seat seat) {
        this.seat = seat;
        this.subject = subject;
        start = new State(subject.fresh(), null, null);
        states.put(Snapshot.of(start.node), start);
    }

    State start() {
        return start;
    }

    int size() {
        return states.size();
    }

    Step step(State state, Input input) {
        return state.steps.computeIfAbsent(input, absent -> {
            List<Message> said = new ArrayList<>();
            Mac node = apply(rebuild(state), input, said);
            return new Step(
                    states.computeIfAbsent(Snapshot.of(node), fresh -> new State(node, state, input)),
                    List.copyOf(said));
        });
    }

    private Mac rebuild(State state) {
        return state == start ? subject.fresh() : apply(rebuild(state.from), state.by, new ArrayList<>());
    }

    private Mac apply(Mac node, Input input, List<Message> said) {
        if (input instanceof Act turn) {
            subject.script(turn.wish());
            node.act(turn.slot(), Load.NONE, said);
            subject.script(null);
        } else if (input instanceof Answer answer) {
            node.answer(answer.slot(), answer.child(), said);
        } else if (input instanceof Heard heard) {
            heard.messages()
                    .forEach(message -> node.onMessage(
                            heard.slot(), heard.sender(), seat.rankOf(heard.sender()), heard.rank(), message));
        }
        return input instanceof Restart restart ? node.restarted(restart.slot()) : node;
    }
}
