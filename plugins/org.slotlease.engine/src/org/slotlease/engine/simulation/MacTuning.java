package org.slotlease.engine.simulation;

/** Asks each node's MAC where its radio is. */
record MacTuning(Station[] stations, int channels) implements Medium.Tuning {
    @Override
    public boolean listens(int node, long slot) {
        return stations[node].mac.listensIn(slot);
    }

    @Override
    public boolean usesOffsets() {
        return channels > 1;
    }

    @Override
    public int sendOffset(int node, long slot) {
        return stations[node].mac.sendOffset(slot) % channels;
    }

    @Override
    public long listenOffsets(int node) {
        return stations[node].mac.listenOffsets(channels);
    }

    @Override
    public int listenOffset(int node, long slot) {
        return stations[node].mac.listenOffset(slot) % channels;
    }
}
