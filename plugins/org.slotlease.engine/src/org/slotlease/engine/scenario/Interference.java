package org.slotlease.engine.scenario;

/** How far a sender disturbs those who listen to others. All but the first need positions and a range. */
public sealed interface Interference {
    Interference NEIGHBOURS = new Neighbours();

    /** As far as it can be heard. */
    record Neighbours() implements Interference {}

    /** Up to a distance, whether or not it can be heard there. */
    record Within(double distance) implements Interference {}

    /**
     * Signals fall with a power of the distance, and add up. All levels are in decibels. Nodes are linked if their
     * signal is at least that of a pair one range apart without shadowing.
     *
     * @param shadowing the deviation of each pair's own fixed gain or loss
     * @param snr how far that weakest signal lies above the noise
     * @param capture how far a signal must lie above noise and interference together
     */
    record PathLoss(double exponent, double shadowing, double snr, double capture) implements Interference {}
}
