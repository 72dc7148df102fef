package org.slotlease.engine.adaptive;

import java.util.AbstractList;
import java.util.Arrays;

/**
 * A node's claims in order of colour, with what each listener would otherwise work out for itself. A node sends the
 * same list in round after round.
 */
public final class Claims extends AbstractList<Claim> {
    static final Claims NONE = new Claims(-1);

    private final Claim[] inOrder;
    private final Claim[] byColour;
    private final Claim[] held;

    /** A bit for each of those colours, modulo 64. */
    private final long heldColours;

    private final int borrowed;
    private final boolean anyCloses;
    private final boolean allReady;
    private final boolean heldAreReady;

    /** A bit for each colour, modulo 64. */
    private final long colours;

    // In a frame of up to 64 slots: a bit for each colour in which it is ready to listen.
    private final long hostedByRight;
    private final long hostedOnLease;

    Claims(int node, Claim... claims) {
        inOrder = claims;
        byColour = new Claim[inOrder.length == 0 ? 0 : inOrder[inOrder.length - 1].colour() + 1];
        int notByRight = 0;
        boolean closes = false;
        long byRight = 0;
        long own = 0;
        int sends = 0;
        Claim[] sending = new Claim[inOrder.length];
        long onLease = 0;
        long all = 0;
        boolean ready = true;
        boolean heldReady = true;
        for (Claim claim : inOrder) {
            byColour[claim.colour()] = claim;
            all |= 1L << claim.colour();
            ready &= claim.state() == Claim.State.READY;
            if (claim.holder() == node) {
                own |= 1L << claim.colour();
                sending[sends++] = claim;
                heldReady &= claim.state() == Claim.State.READY;
            }
            notByRight += claim.isByRight() ? 0 : 1;
            closes |= claim.state() == Claim.State.CLOSING;
            long hosted = claim.holder() != node && claim.state() == Claim.State.READY ? 1L << claim.colour() : 0;
            byRight |= claim.isByRight() ? hosted : 0;
            onLease |= claim.isByRight() ? 0 : hosted;
        }
        borrowed = notByRight;
        anyCloses = closes;
        colours = all;
        allReady = ready;
        heldAreReady = heldReady;
        hostedByRight = byRight;
        hostedOnLease = onLease;
        held = Arrays.copyOf(sending, sends);
        heldColours = own;
    }

    /** Null if there is none. */
    Claim on(int colour) {
        return colour < byColour.length ? byColour[colour] : null;
    }

    /** Those in which the node itself sends. The array must not be changed. */
    Claim[] held() {
        return held;
    }

    long colours() {
        return colours;
    }

    /** Whether all are by right and ready. */
    boolean areSettled() {
        return allReady && borrowed == 0;
    }

    boolean heldAreReady() {
        return heldAreReady;
    }

    long heldColours() {
        return heldColours;
    }

    long hostedByRight() {
        return hostedByRight;
    }

    long hostedOnLease() {
        return hostedOnLease;
    }

    int borrowed() {
        return borrowed;
    }

    boolean anyCloses() {
        return anyCloses;
    }

    @Override
    public Claim get(int index) {
        return inOrder[index];
    }

    @Override
    public int size() {
        return inOrder.length;
    }
}
