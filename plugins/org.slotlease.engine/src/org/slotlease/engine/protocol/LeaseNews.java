package org.slotlease.engine.protocol;

import java.util.List;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.protocol.LeaseMessage.Claim;
import org.slotlease.engine.protocol.LeaseMessage.LastConfirm;

/** The last_confirm step: spreads word of a lease over two hops. */
final class LeaseNews {
    private ClaimList toAnnounce = ClaimList.NONE;
    private ClaimList toRelay = ClaimList.NONE;
    private long leasesWon;

    void begun(Claim lease) {
        leasesWon++;
        toAnnounce = toAnnounce.with(lease);
    }

    void relay(ClaimList leases) {
        toRelay = toRelay.with(leases);
    }

    boolean hasNews() {
        return toAnnounce != ClaimList.NONE || toRelay != ClaimList.NONE;
    }

    void speak(List<Message> outbox) {
        if (toAnnounce != ClaimList.NONE) {
            outbox.add(new LastConfirm(toAnnounce, 1));
            toAnnounce = ClaimList.NONE;
        }
        if (toRelay != ClaimList.NONE) {
            outbox.add(new LastConfirm(toRelay, 2));
            toRelay = ClaimList.NONE;
        }
    }

    long leasesWon() {
        return leasesWon;
    }
}
