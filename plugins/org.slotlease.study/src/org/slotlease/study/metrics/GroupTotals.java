package org.slotlease.study.metrics;

import org.slotlease.engine.simulation.NodeOutcome;

/** Sums over the nodes of one group in one run. */
final class GroupTotals {
    double nodes;
    double generated;
    double dropped;
    double sent;
    double wait;
    double energy;
    double sleep;
    double sleepMax;
    double borrowing;
    double leases;
    double controlMessages;
    double controlBytes;

    void add(NodeOutcome node) {
        nodes++;
        generated += node.generated();
        dropped += node.dropped();
        sent += node.sent();
        wait += node.totalWait();
        energy += node.energy();
        sleep += node.sleep();
        sleepMax = Math.max(sleepMax, node.sleep());
        borrowing += node.leases() > 0 ? 1 : 0;
        leases += node.leases();
        controlMessages += node.controlMessages();
        controlBytes += node.controlBytes();
    }
}
