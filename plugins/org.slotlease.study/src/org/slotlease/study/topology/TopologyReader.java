package org.slotlease.study.topology;

import org.slotlease.study.data.DataFile;

/** Reads one kind of topology file into a draft, which checks what all kinds have in common. */
interface TopologyReader {
    /** @throws InputException with the file, the line and the cause */
    void read(DataFile source, Draft draft);
}
