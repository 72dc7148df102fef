package org.slotlease.engine.protocol;

import java.util.AbstractList;
import java.util.Objects;
import org.slotlease.engine.protocol.LeaseMessage.Claim;

/** The claims of one message. It never changes, so a node that relays them can pass on the list that it heard. */
public final class ClaimList extends AbstractList<Claim> {
    static final ClaimList NONE = new ClaimList();

    /** Both are null in {@link #NONE}. */
    final Claim last;

    final ClaimList earlier;

    /** A bit for each colour, modulo 64. */
    final long colours;

    final int bytes;
    private final int size;

    private ClaimList() {
        last = null;
        earlier = null;
        colours = 0;
        bytes = 0;
        size = 0;
    }

    private ClaimList(ClaimList earlier, Claim last) {
        this.earlier = earlier;
        this.last = last;
        colours = earlier.colours | 1L << last.colour();
        bytes = earlier.bytes + last.bytes();
        size = earlier.size + 1;
    }

    public static ClaimList of(Claim claim) {
        return NONE.with(claim);
    }

    ClaimList with(Claim claim) {
        return new ClaimList(this, claim);
    }

    ClaimList with(ClaimList later) {
        return this == NONE ? later : later == NONE ? this : with(later.earlier).with(later.last);
    }

    /** The claim on a colour, or null. */
    Claim about(int colour) {
        ClaimList rest = this;
        while (rest != NONE && rest.last.colour() != colour) {
            rest = rest.earlier;
        }
        return rest.last;
    }

    @Override
    public Claim get(int index) {
        ClaimList rest = this;
        for (int later = size - 1 - Objects.checkIndex(index, size); later > 0; later--) {
            rest = rest.earlier;
        }
        return rest.last;
    }

    @Override
    public int size() {
        return size;
    }
}
