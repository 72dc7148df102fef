package org.slotlease.engine.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.slotlease.engine.protocol.Message.Claim;
import org.slotlease.engine.protocol.Message.LastConfirm;

/** The last_confirm step: spreads a new lease over two hops, and keeps the paper's d1colors and d2colors. */
final class LeaseNews implements Handshake.LeaseLog {
    private final List<Claim> toAnnounce = new ArrayList<>();
    private final List<Claim> toRelay = new ArrayList<>();
    private long[] takenUntil = {};
    private long leasesWon;

    @Override
    public void begun(Claim lease) {
        leasesWon++;
        toAnnounce.add(lease);
    }

    @Override
    public long takenUntil(int colour) {
        return colour < takenUntil.length ? takenUntil[colour] : 0;
    }

    void onLastConfirm(LastConfirm confirm) {
        for (Claim lease : confirm.leases()) {
            if (lease.colour() >= takenUntil.length) {
                takenUntil = Arrays.copyOf(takenUntil, lease.colour() + 1);
            }
            takenUntil[lease.colour()] = Math.max(takenUntil[lease.colour()], lease.end());
            if (confirm.hop() == 1) {
                toRelay.add(lease);
            }
        }
    }

    boolean hasNews() {
        return !toAnnounce.isEmpty() || !toRelay.isEmpty();
    }

    void speak(List<Message> outbox) {
        send(toAnnounce, 1, outbox);
        send(toRelay, 2, outbox);
    }

    long leasesWon() {
        return leasesWon;
    }

    private static void send(List<Claim> leases, int hop, List<Message> outbox) {
        if (!leases.isEmpty()) {
            outbox.add(new LastConfirm(List.copyOf(leases), hop));
            leases.clear();
        }
    }
}
