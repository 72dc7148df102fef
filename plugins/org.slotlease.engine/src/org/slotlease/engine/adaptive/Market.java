package org.slotlease.engine.adaptive;

/** What a node has heard that bears on the colours it should ask for. */
public final class Market {
    private final Terms terms;
    private final Neighbours neighbours;
    private final Roles roles;
    private final Host host;
    private final Claim[] strongest;
    private Prices parentsPrices;
    private long pricesUntil;

    /** Whatever the parent does is in the way, on any channel. */
    int parentRank;

    /** Whether prices may have moved since the planner last looked. */
    boolean changed;

    Market(Terms terms, Neighbours neighbours, Roles roles, Host host) {
        this.terms = terms;
        this.neighbours = neighbours;
        this.roles = roles;
        this.host = host;
        strongest = new Claim[neighbours.size() + 1];
    }

    void onPrices(long now, Prices prices) {
        changed |= !prices.equals(parentsPrices);
        parentsPrices = prices;
        pricesUntil = now + terms.lease();
    }

    /** Whether it has lately heard what is taken around itself and its parent. */
    boolean isKnown(long now) {
        return neighbours.leaseEnd() > now
                && (pricesUntil > now || !terms.conduct().forwards());
    }

    /** Whether prices can move only by a notice. A parent's prices and old notices also lapse. */
    boolean isSettled(long now) {
        return !terms.conduct().forwards() && neighbours.leaseEnd() > now;
    }

    double inflow(long now) {
        return terms.conduct().forwards() ? host.inflow(now) : 0;
    }

    /** The strength of all the holders that this node would displace by sending in a colour. */
    double price(long now, int colour) {
        return price(now, colour, Double.POSITIVE_INFINITY);
    }

    /** The same, or any price that is not below the limit if the true one is not. */
    double price(long now, int colour, double limit) {
        int count = 0;
        for (int rank = 0; rank < neighbours.size(); rank++) {
            Claim claim = neighbours.claim(rank, colour, now);
            if (claim != null && (rank == parentRank || claim.offset() == roles.borrowedOffset)) {
                if (claim.holder() != terms.id() && claim.strength() >= limit) {
                    return limit;
                }
                count = note(claim, count);
            }
        }
        count = roles.isFree(colour) ? count : note(roles.claimOf(roles.in(colour)), count);
        double price = 0;
        for (int i = 0; i < count; i++) {
            price += strongest[i].strength();
        }
        for (int i = 0; pricesUntil > now && i < parentsPrices.taken().size(); i++) {
            Prices.Price taken = parentsPrices.taken().get(i);
            price = taken.colour() == colour ? Math.max(price, taken.strength()) : price;
        }
        return price;
    }

    /** Keeps the strongest claim for each holder, and gives the number of holders. */
    private int note(Claim claim, int count) {
        if (claim.holder() == terms.id()) {
            return count;
        }
        for (int i = 0; i < count; i++) {
            if (strongest[i].holder() == claim.holder()) {
                strongest[i] = claim.strength() > strongest[i].strength() ? claim : strongest[i];
                return count;
            }
        }
        strongest[count] = claim;
        return count + 1;
    }
}
