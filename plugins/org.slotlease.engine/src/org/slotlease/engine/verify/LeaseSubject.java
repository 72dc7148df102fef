package org.slotlease.engine.verify;

import java.util.List;
import java.util.stream.LongStream;
import org.slotlease.engine.advice.LeasingMacFactory;
import org.slotlease.engine.mac.Load;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.protocol.Advisor;
import org.slotlease.engine.protocol.Knowledge;
import org.slotlease.engine.protocol.LeasingMac;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.verify.Choice.Kind;

/** A node under the lease handshakes. In its own slot a lender may offer a lease of any whole number of frames. */
final class LeaseSubject implements Subject {
    /** With crashes, grants are this short, so that the wait after a restart ends within the search. */
    private static final int GRANT_FRAMES = 5;

    /** Stands in for every policy: it lends when and for as long as the search says. */
    private static final class Script implements Advisor {
        private final double priority;
        private long sleep;

        Script(double priority) {
            this.priority = priority;
        }

        @Override
        public void observe(long now, Load load, long wakeTime) {
            // Traffic decides nothing here.
        }

        @Override
        public boolean wantsToLend() {
            return sleep > 0;
        }

        @Override
        public long lend(long now) {
            return sleep;
        }

        @Override
        public double priority(long now) {
            return priority;
        }

        @Override
        public long packetsUntilDue() {
            return 0;
        }
    }

    private final Knowledge self;
    private final Lending lending;
    private final Script script;
    private final boolean lends;
    private final int frames;

    LeaseSubject(Network network, LeasingMacFactory factory, SearchBounds bounds, int node) {
        lending = network.setup().lending();
        long longestGrant =
                bounds.crashes() > 0 ? (long) GRANT_FRAMES * network.frame().slots() : Frame.NEVER;
        self = factory.knowledge(node, longestGrant, bounds.safeguards());
        script = new Script(network.load(node));
        lends = network.trafficClass(node).lends() && !lending.isPlain();
        frames = bounds.frames();
    }

    @Override
    public Mac fresh() {
        return new LeasingMac(self, lending, () -> script);
    }

    @Override
    public void script(Wish wish) {
        script.sleep = wish == null ? 0 : wish.detail();
    }

    @Override
    public boolean actsIn(Mac node, long slot) {
        return node.owns(self.frame().colourOf(slot)) && node.wakeTime() <= slot;
    }

    /** The longest lease outlasts the search by enough for a borrower to think it worth asking for. */
    @Override
    public List<Wish> wishes(long slot) {
        int slots = self.frame().slots();
        long longest = lends ? frames - slot / slots : 0;
        return LongStream.rangeClosed(1, longest)
                .mapToObj(length -> new Wish(Kind.OFFER, (length == longest ? 2L * frames : length) * slots - 1))
                .toList();
    }

    @Override
    public boolean tookEffect(Mac after, long slot) {
        return after.wakeTime() > slot;
    }

    @Override
    public boolean listens(Mac node, long slot) {
        return node.wakeTime() <= slot;
    }

    @Override
    public int parent() {
        return Route.NOBODY;
    }
}
