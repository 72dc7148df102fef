package org.slotlease.study.pictures;

import java.awt.Color;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.slotlease.engine.adaptive.Claim;
import org.slotlease.engine.adaptive.Notice;
import org.slotlease.engine.protocol.LeaseMessage;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.study.chart.Theme;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.trace.Event;
import org.slotlease.study.trace.MessageText;
import org.slotlease.study.trace.Trace;

/** A trace, indexed for drawing and for questions about one node. */
public final class Timeline {
    private static final String OFFER = MessageText.kindOf(LeaseMessage.LendColor.class);
    private static final String INTEREST = MessageText.kindOf(LeaseMessage.InterestInColor.class);
    private static final String GRANT = MessageText.kindOf(LeaseMessage.FirstConfirm.class);
    private static final String LEASE = MessageText.kindOf(LeaseMessage.LastConfirm.class);
    private static final String RELEASE = MessageText.kindOf(LeaseMessage.Release.class);
    private static final String NOTICE = MessageText.kindOf(Notice.class);
    private static final String ASKING = Claim.State.ASKING.name();
    private static final List<String> HANDSHAKE = List.of(OFFER, INTEREST, GRANT, LEASE, RELEASE);

    private final Trace trace;
    private final boolean lends;
    private final List<Event> spells;
    /** In a window without offers, a handshake shows as a request or as an adaptive claim. */
    private final boolean anyOffer;

    private final Map<String, Color> messageColours = new LinkedHashMap<>();

    /** For a trace without its scenario, whose messages alone can tell that it lends. */
    public Timeline(Trace trace) {
        this(
                trace,
                trace.events().stream()
                        .anyMatch(event -> HANDSHAKE.contains(event.kind())
                                || event.kind().equals(NOTICE)
                                || event.type() == Event.Type.BORROWED_SLOT));
    }

    public Timeline(Trace trace, boolean lends) {
        this.trace = trace;
        this.lends = lends;
        anyOffer = trace.events().stream().anyMatch(event -> event.kind().equals(OFFER));
        spells = trace.events().stream().filter(event -> event.type().lasts()).toList();
        List<String> kinds = trace.events().stream()
                .filter(Timeline::isMessage)
                .map(Event::kind)
                .distinct()
                .toList();
        // The handshake's steps keep their order and colours, whichever of them the window holds.
        Stream.concat(
                        kinds.stream().anyMatch(HANDSHAKE::contains) ? HANDSHAKE.stream() : Stream.empty(),
                        kinds.stream())
                .forEachOrdered(kind -> messageColours.putIfAbsent(kind, Theme.category(messageColours.size())));
    }

    private static boolean isMessage(Event event) {
        return event.type() == Event.Type.SEND || event.type() == Event.Type.RECEIVE;
    }

    public Trace trace() {
        return trace;
    }

    public String window() {
        double slot = trace.frame().slotSeconds();
        return Numbers.rounded(trace.from() * slot, 6) + " s to " + Numbers.rounded(trace.until() * slot, 6) + " s";
    }

    List<Event> spells() {
        return spells;
    }

    Map<String, Color> messageColours() {
        return messageColours;
    }

    String name(int node) {
        return trace.nodes().get(node).name();
    }

    /** The node and those that it exchanges messages or packets with, in order. */
    List<Integer> circleOf(int node) {
        Set<Integer> circle = new TreeSet<>(Set.of(node));
        trace.events().stream()
                .filter(event -> event.peer() != Event.NOBODY && (event.node() == node || event.peer() == node))
                .forEach(event -> circle.addAll(List.of(event.node(), event.peer())));
        return List.copyOf(circle);
    }

    boolean beginsHandshake(Event event) {
        return event.kind().equals(anyOffer ? OFFER : INTEREST) || asksForItself(event);
    }

    private boolean asksForItself(Event event) {
        return event.type() == Event.Type.SEND
                && event.kind().equals(NOTICE)
                && event.detail().contains("holder " + name(event.node()) + ", state " + ASKING);
    }

    /** The first such event in a later slot than the given one. */
    Optional<Event> next(Predicate<Event> wanted, double slot) {
        return trace
                .events()
                .subList(trace.indexAt(Math.floor(slot) + 1), trace.events().size())
                .stream()
                .filter(wanted)
                .findFirst();
    }

    /**
     * How far the node got in the handshake within the window, and so why it has a lease or none. Without lending, what
     * it sent and lost.
     */
    public String account(int node) {
        List<Event> own =
                trace.events().stream().filter(event -> event.node() == node).toList();
        long lent = select(own, Event.Type.SEND, OFFER).size();
        long borrowed = select(own, Event.Type.BORROWED_SLOT, "").size();
        long asked = select(own, Event.Type.SEND, INTEREST).size();
        List<Event> offers = select(own, Event.Type.RECEIVE, OFFER);
        long open =
                offers.stream().filter(offer -> offer.named().contains(node)).count();
        String subject = "In this window, node " + name(node) + " ";
        if (!lends) {
            return subject + TrafficAccount.of(own);
        } else if (borrowed == 0 && !select(own, Event.Type.SEND, NOTICE).isEmpty()) {
            return subject + adaptiveAccount(own);
        } else if (borrowed > 0
                || select(own, Event.Type.SEND, LEASE).stream()
                        .anyMatch(news -> news.named().contains(node))) {
            return subject + "held a lease and sent in " + Numbers.counted(borrowed, "borrowed slot") + ".";
        } else if (asked > 0) {
            return subject + "asked for a slot " + Numbers.counted(asked, "time") + " and won none. "
                    + defeat(node, own);
        } else if (lent > 0 || !select(own, Event.Type.SLEEP, "").isEmpty()) {
            return subject + "lent its own slot and slept.";
        } else if (offers.isEmpty()) {
            return subject + "heard no offer: no neighbour began to lend while it listened.";
        }
        return subject + "heard " + Numbers.counted(offers.size(), "offer")
                + (open == 0
                        ? ", but none named it as eligible: the slot has another owner within two hops."
                        : ", " + open
                                + " open to it, but has not asked: its class does not borrow, "
                                + "its turn is still to come, or the slot was already promised.");
    }

    private String adaptiveAccount(List<Event> own) {
        long asked = own.stream().filter(this::asksForItself).count();
        if (asked > 0) {
            return "asked for a colour in " + Numbers.counted(asked, "notice")
                    + ", and has not sent in a borrowed slot.";
        }
        return select(own, Event.Type.SLEEP, "").isEmpty()
                ? "asked for no colour: it has enough, sees none that it could win, or does not borrow."
                : "lent its own slot and slept between turns.";
    }

    private String defeat(int node, List<Event> own) {
        List<String> rivals = select(own, Event.Type.RECEIVE, GRANT).stream()
                .flatMap(grant -> grant.named().stream())
                .filter(holder -> holder != node)
                .distinct()
                .map(this::name)
                .limit(8)
                .toList();
        return rivals.isEmpty()
                ? "Not every neighbour has confirmed it."
                : "Its neighbours confirmed " + String.join(", ", rivals) + ".";
    }

    private static List<Event> select(List<Event> events, Event.Type type, String kind) {
        return events.stream()
                .filter(event -> event.type() == type && event.kind().equals(kind))
                .toList();
    }

    String describe(Event event) {
        String packets = Numbers.counted(event.amount(), "packet");
        return switch (event.type()) {
            case OWN_SLOT -> "sends " + packets + " in its own slot";
            case BORROWED_SLOT -> "sends " + packets + " in a borrowed slot";
            case SEND -> "sends " + event.kind() + ": " + event.detail();
            case RECEIVE -> "hears " + event.kind() + " from " + name(event.peer()) + ": " + event.detail();
            case FORWARD ->
                event.amount() == 0
                        ? "gets no answer from " + name(event.peer())
                        : "forwards " + packets + " to " + name(event.peer());
            case COLLISION -> "has a collision";
            case DROP -> "drops " + packets + " (" + event.kind() + ")";
            case SLEEP -> "sleeps for " + length(event);
            case DOWN -> "is down for " + length(event);
        };
    }

    private String length(Event spell) {
        return spell.amount() >= Frame.NEVER / 2
                ? "good"
                : Dimension.TIME.format(spell.amount() * trace.frame().slotSeconds(), 3);
    }
}
