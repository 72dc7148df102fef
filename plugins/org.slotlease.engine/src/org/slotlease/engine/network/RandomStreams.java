package org.slotlease.engine.network;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/** A replication's random streams. Each depends on the seed, the replication, the node and the purpose alone. */
public record RandomStreams(long seed, int replication) {
    /** Published results depend on these ordinals: add new purposes at the end. */
    public enum Purpose {
        POSITION,
        RATE,
        BUFFER,
        ARRIVALS,
        CLUSTERS,
        FORWARD_BUFFER,
        BURSTS,
        FIRST_BURST,
        FAULTS,
        PACKET_LOSS,
        MESSAGE_LOSS,
        ANSWER_LOSS,
        ADVERT_LOSS,
        MAC,
        HOPPING,
        SHADOWING,
        MOVEMENT,
        JOINING,
        RECOLOURING
    }

    public UniformRandomProvider of(int node, Purpose purpose) {
        SplitMix64 seeder = new SplitMix64(mix(mix(mix(seed) + replication) + node) + purpose.ordinal());
        return new XoRoShiRo128PlusPlus(seeder.nextLong(), seeder.nextLong());
    }

    private static long mix(long value) {
        return new SplitMix64(value).nextLong();
    }
}
