package org.slotlease.engine.verify;

import java.util.List;
import java.util.function.Consumer;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.simulation.Observer;
import org.slotlease.engine.verify.Automaton.Act;
import org.slotlease.engine.verify.Automaton.Answer;
import org.slotlease.engine.verify.Automaton.Heard;
import org.slotlease.engine.verify.Automaton.Restart;
import org.slotlease.engine.verify.Automaton.Step;
import org.slotlease.engine.verify.Choice.Kind;

/** The ways in which one node's slot can go: all of them for a search, or the one that was chosen for a replay. */
final class SlotChoices {
    private final Network network;
    private final Automaton[] automata;
    private final List<Choice> chosen;
    private final Observer observer;

    /** With null for the choices, every way is taken. */
    SlotChoices(Network network, Automaton[] automata, List<Choice> chosen, Observer observer) {
        this.network = network;
        this.automata = automata;
        this.chosen = chosen;
        this.observer = observer;
    }

    private boolean takes(World world, long slot, Kind kind, int node, long detail) {
        return chosen == null
                ? world.allows(kind)
                : chosen.stream()
                        .anyMatch(choice -> choice.slot() == slot
                                && choice.kind() == kind
                                && choice.node() == node
                                && choice.detail() == detail);
    }

    private boolean alsoGoesWithout(boolean taken) {
        return chosen == null || !taken;
    }

    void take(World world, long slot, int node, Consumer<World> next) {
        boolean crashes =
                network.colour(node) == network.frame().colourOf(slot) && takes(world, slot, Kind.CRASH, node, 0);
        if (alsoGoesWithout(crashes)) {
            act(world, slot, node, next);
        }
        if (crashes) {
            act(
                    world.with(node, step(world, node, new Restart(slot)).next())
                            .choosing(slot, Kind.CRASH, node, 0),
                    slot,
                    node,
                    next);
        }
    }

    private Step step(World world, int node, Automaton.Input input) {
        return automata[node].step(world.nodes[node], input);
    }

    private void act(World world, long slot, int node, Consumer<World> next) {
        Subject subject = automata[node].subject;
        if (!subject.actsIn(world.nodes[node].node, slot)) {
            if (chosen != null && world.transmits(node, slot)) {
                observer.visited(slot, node, 1, slot, List.of());
            }
            next.accept(world);
            return;
        }
        List<Subject.Wish> wishes = subject.wishes(slot).stream()
                .filter(wish -> takes(world, slot, wish.kind(), node, wish.detail()))
                .toList();
        if (alsoGoesWithout(!wishes.isEmpty())) {
            speak(world, slot, node, step(world, node, new Act(slot, null)), next);
        }
        for (Subject.Wish wish : wishes) {
            Step step = step(world, node, new Act(slot, wish));
            if (subject.tookEffect(step.next().node, slot)) {
                if (wish.kind() == Kind.OFFER) {
                    observer.asleep(node, slot + 1, slot + 1 + wish.detail());
                }
                speak(world.choosing(slot, wish.kind(), node, wish.detail()), slot, node, step, next);
            }
        }
    }

    private void speak(World world, long slot, int node, Step step, Consumer<World> next) {
        observer.visited(slot, node, 1, slot, step.said());
        int parent = automata[node].subject.parent();
        boolean answered = parent != Route.NOBODY && listens(world, parent, node, slot);
        deliver(
                world.with(node, step.next()),
                new Heard(slot, node, 0, step.said()),
                answered ? after -> answer(after, slot, node, parent, next) : next);
    }

    private boolean listens(World world, int node, int sender, long slot) {
        Mac mac = world.nodes[node].node;
        return automata[node].subject.listens(mac, slot)
                && mac.listenOffset(slot) == world.nodes[sender].node.sendOffset(slot);
    }

    /** Lets the sender's neighbours, from the given rank on, hear it or miss it. */
    private void deliver(World world, Heard heard, Consumer<World> next) {
        int[] neighbours = network.graph().neighbours(heard.sender());
        if (heard.messages().isEmpty() || heard.rank() == neighbours.length) {
            next.accept(world);
            return;
        }
        Heard further = new Heard(heard.slot(), heard.sender(), heard.rank() + 1, heard.messages());
        if (listens(world, neighbours[heard.rank()], heard.sender(), heard.slot())) {
            hearOrMiss(world, neighbours[heard.rank()], heard, after -> deliver(after, further, next));
        } else {
            deliver(world, further, next);
        }
    }

    private void answer(World world, long slot, int child, int parent, Consumer<World> next) {
        Step step = step(world, parent, new Answer(slot, child));
        World after = world.with(parent, step.next());
        if (step.said().isEmpty()) {
            next.accept(after);
        } else {
            observer.answered(slot, parent, child, step.said());
            hearOrMiss(after, child, new Heard(slot, parent, network.graph().rank(parent, child), step.said()), next);
        }
    }

    private void hearOrMiss(World world, int listener, Heard heard, Consumer<World> next) {
        World after = world.with(listener, step(world, listener, heard).next());
        boolean misses = after != world && takes(world, heard.slot(), Kind.LOSS, heard.sender(), listener);
        if (alsoGoesWithout(misses)) {
            heard.messages().forEach(message -> observer.received(heard.slot(), listener, heard.sender(), message));
            next.accept(after);
        }
        if (misses) {
            next.accept(world.choosing(heard.slot(), Kind.LOSS, heard.sender(), listener));
        }
    }
}
