package org.slotlease.policy;

/**
 * A researcher's own rule for the length of a lease and the priority of a borrower.
 *
 * <p>Implementations are found by {@link java.util.ServiceLoader} and chosen with {@code lending custom "NAME"}. Each
 * node of each run gets an instance of its own, so a policy may learn in its fields. To keep runs repeatable it must
 * use no static state, clock or unseeded randomness. Whatever it answers, the handshake still prevents collisions.
 */
public interface LeasePolicy {
    /** The name that scenarios use. */
    String name();

    /** How long a lender sleeps, asked each time it may lend. Less than a slot, or NaN, means not this time. */
    double leaseSeconds(Situation node);

    /** Among rivals for a slot the highest wins. NaN counts as 0. */
    default double priority(Situation node) {
        return node.rate();
    }

    /** A policy that also watches its node's traffic between leases, as {@code lending learned} does. */
    interface Observing extends LeasePolicy {
        /**
         * Called in each of the node's own slots that follows a new packet, and maybe in others, before any question of
         * that slot. A lender has no slots while it sleeps, so it sees what came meanwhile when it wakes.
         */
        void observe(Situation node);
    }

    /** What a node knows when it asks. Valid only during the call. Policies do not implement this. */
    interface Situation {
        /** Seconds since the run began. */
        double time();

        /** The node's mean packets per second as declared, with those that it forwards. */
        double rate();

        /** The packets that its buffer holds. */
        int buffer();

        double frameSeconds();

        /** The network's maximum degree, the paper's Delta. */
        int maxDegree();

        /** Packets sensed or accepted for forwarding so far. */
        long packets();

        /** Those of {@link #packets} that it sensed itself. */
        long sensed();

        /** The {@link #time} of the latest of {@link #packets}, or NaN before the first. */
        double lastArrival();

        /** The packets that its latest own slot left waiting. */
        int backlog();

        /** Those of its sensed packets that found the buffer full. */
        long overflowed();

        /** The scenario's {@code parameter} setting. */
        double parameter();
    }
}
