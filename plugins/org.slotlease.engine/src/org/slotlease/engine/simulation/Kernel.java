package org.slotlease.engine.simulation;

import org.slotlease.engine.network.Network;

/** The parts that every {@link Course} works on. */
record Kernel(
        Network network,
        Station[] stations,
        Medium medium,
        Receptions receptions,
        Energy energy,
        LifeCycle life,
        Transport transport,
        Progress progress) {}
