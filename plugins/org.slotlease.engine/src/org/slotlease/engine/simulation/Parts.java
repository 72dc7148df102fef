package org.slotlease.engine.simulation;

import org.slotlease.engine.network.Network;

/** What every {@link Course} works on. */
record Parts(
        Network network,
        Station[] stations,
        Medium medium,
        Receptions receptions,
        Energy energy,
        Appointments appointments,
        Visits visits,
        Progress progress) {}
