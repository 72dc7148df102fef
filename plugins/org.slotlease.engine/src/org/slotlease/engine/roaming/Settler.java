package org.slotlease.engine.roaming;

import static org.slotlease.engine.mac.Discovery.NO_COLOUR;

import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.slotlease.engine.mac.Seat;
import org.slotlease.engine.mac.Vicinity;
import org.slotlease.engine.scenario.Frame;

/** Keeps a node in a colour that nobody else has within two hops, by what it hears at each census. */
final class Settler {
    private static final int FIRST_CHOICES = 2;

    /** A colour that has lasted for so many hellos is taken to be sound. */
    private static final int HELLOS_TO_SETTLE = 3;

    private final Roamer self;
    private final Acquaintances others;

    /** The colours that it could not make out at this census and the one before. */
    private BitSet garbled = new BitSet();

    private BitSet garbledBefore = new BitSet();
    private int colour = NO_COLOUR;
    private int choices = FIRST_CHOICES;

    /** Those in this colour, up to as many as settle it. */
    private int hellos;

    Settler(Roamer self) {
        this.self = self;
        others = new Acquaintances(self.id(), self.census().frame());
    }

    /** A node that is there from the start has its colour from the plan, and knows its neighbours' first hellos. */
    void begin(Vicinity planned, IntFunction<Vicinity> ofNeighbour) {
        for (int neighbour : planned.seat().neighbours()) {
            Vicinity theirs = ofNeighbour.apply(neighbour);
            others.put(neighbour, Hello.of(theirs.seat(), new BitSet(), beyond(theirs)));
        }
        colour = planned.seat().colour();
        hellos = HELLOS_TO_SETTLE;
    }

    private static BitSet beyond(Vicinity vicinity) {
        Seat seat = vicinity.seat();
        BitSet colours = new BitSet();
        for (int rank = 0; rank < seat.degree(); rank++) {
            int[] nodes = vicinity.neighboursOf(rank);
            int[] theirs = vicinity.coloursAround(rank);
            IntStream.range(0, nodes.length)
                    .filter(place -> nodes[place] != seat.id() && seat.rankOf(nodes[place]) < 0)
                    .forEach(place -> colours.set(theirs[place]));
        }
        return colours;
    }

    Acquaintances others() {
        return others;
    }

    /** The one that it has announced and may send in. */
    int colourInUse() {
        return hellos > 0 ? colour : NO_COLOUR;
    }

    /** Tells whether links or colours have changed. */
    boolean onHello(int sender, Hello hello) {
        boolean news = others.put(sender, hello);
        if (colour != NO_COLOUR && hello.evicts(self.id(), colour)) {
            choose();
        }
        return news;
    }

    /** It hears its own colour only while it keeps silent. Then two others have it too. */
    void onGarbled(long now) {
        garbled.set(self.census().frame().colourOf(now));
        if (colour == self.census().frame().colourOf(now)) {
            choose();
        }
    }

    /**
     * Among the lowest free colours, which keeps the high ones for crowded places; and among twice as many after each
     * failure, so that nodes that choose together come to differ. Without a free colour it stays silent.
     */
    private void choose() {
        BitSet free = others.taken();
        free.or(garbled);
        if (colour != NO_COLOUR) {
            free.set(colour);
        }
        free.flip(0, self.census().frame().slots());
        int[] colours = free.stream().limit(choices).toArray();
        choices = Math.min(2 * choices, self.census().frame().slots());
        colour = colours.length == 0 ? NO_COLOUR : colours[self.random().nextInt(colours.length)];
        hellos = 0;
    }

    long nextHello(long from) {
        long slot = colour == NO_COLOUR ? Frame.NEVER : self.census().next(colour, from);
        while (slot < Frame.NEVER && self.isSilentAt(slot, self.id())) {
            slot += self.census().period();
        }
        return slot;
    }

    /** From its hello on, the node uses the colour. */
    void announce() {
        hellos = Math.min(hellos + 1, HELLOS_TO_SETTLE);
        choices = hellos == HELLOS_TO_SETTLE ? FIRST_CHOICES : choices;
    }

    /** What it has found since the same point of the last census. */
    BitSet garbledAround(int ownColour) {
        BitSet lately = (BitSet) garbledBefore.clone();
        lately.clear(0, ownColour + 1);
        lately.or(garbled);
        return lately;
    }

    /** A newcomer chooses once it has listened to a whole census. Tells whether a neighbour is gone. */
    boolean endCensus(long now, long listeningSince) {
        boolean fewer = others.forgetTheSilent(node -> !self.isSilentAt(now, node));
        if (colour == NO_COLOUR && now - listeningSince >= self.census().frame().slots() - 1) {
            choose();
        }
        garbledBefore = garbled;
        garbled = new BitSet();
        return fewer;
    }
}
