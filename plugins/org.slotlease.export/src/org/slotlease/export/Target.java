package org.slotlease.export;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The formats that a scenario can be generated in. */
public enum Target {
    SIM("the engine's own JSON, with every sweep point"),
    SLURM("a Slurm job array over the whole study, and the job that merges it"),
    NS3("an ns-3 program"),
    TSCH_SIM("a TSCH-Sim configuration and its script"),
    OMNETPP("an OMNeT++ network, ini file and TDMA module"),
    CONTIKI("a static TSCH schedule for Contiki-NG"),
    COOJA("a Cooja simulation of Contiki-NG, with the schedule and the traffic"),
    GRAPHML("the topology as GraphML"),
    DOT("the topology for Graphviz"),
    K7("the links as a K7 connectivity trace, plain and gzipped"),
    CSV("a table of nodes and a table of links"),
    XMI("a typed EMF model of every setting and the network, with its Ecore");

    private final String description;

    Target(String description) {
        this.description = description;
    }

    public static Optional<Target> of(String id) {
        return Arrays.stream(values()).filter(target -> target.id().equals(id)).findFirst();
    }

    public static List<String> ids() {
        return Arrays.stream(values()).map(Target::id).toList();
    }

    /** As it is written after {@code --target}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it holds every sweep point and replication, and not one run. */
    public boolean holdsWholeStudy() {
        return this == SIM || this == SLURM;
    }

    /** Whether it is firmware, which an {@link AddressTable} ties to real devices. */
    public boolean takesAddresses() {
        return this == CONTIKI || this == COOJA;
    }

    public String description() {
        return description;
    }
}
