package org.slotlease.engine.simulation;

/** What each node did during a run, one array for each counter. */
final class Tallies {
    final long[] generated;
    final long[] sent;
    final long[] overflowed;
    final long[] collided;
    final double[] waitSlots;
    final long[] transmitSlots;
    final long[] receiveSlots;
    final long[] sleepSlots;
    final long[] borrowedSlots;
    final long[] controlMessages;
    final long[] controlBytes;
    final long[] leases;
    final long[] queued;

    Tallies(int nodes) {
        generated = new long[nodes];
        sent = new long[nodes];
        overflowed = new long[nodes];
        collided = new long[nodes];
        waitSlots = new double[nodes];
        transmitSlots = new long[nodes];
        receiveSlots = new long[nodes];
        sleepSlots = new long[nodes];
        borrowedSlots = new long[nodes];
        controlMessages = new long[nodes];
        controlBytes = new long[nodes];
        leases = new long[nodes];
        queued = new long[nodes];
    }
}
