package org.slotlease.engine.protocol;

import java.util.List;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.protocol.LeaseMessage.InterestInColor;
import org.slotlease.engine.protocol.LeaseMessage.Release;

/** The parts of a node that take part in asking for a colour and in granting one. */
record LeasingParts(Knowledge self, Advisor advisor, Neighbourhood neighbourhood, Locks locks, LeaseNews news) {
    int frameSlots() {
        return self.frame().slots();
    }

    /** Asks the neighbours, and the node's own locks like any neighbour's. */
    void ask(long now, InterestInColor interest, boolean askSelf, List<Message> outbox) {
        outbox.add(interest);
        if (askSelf) {
            locks.request(now, self.id(), interest);
        }
    }

    void release(long now, int colour, List<Message> outbox) {
        locks.release(now, colour, self.id());
        outbox.add(new Release(colour));
    }
}
