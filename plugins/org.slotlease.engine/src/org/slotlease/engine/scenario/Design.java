package org.slotlease.engine.scenario;

/** Who sends in which slots. */
public sealed interface Design {
    Design COLOURING = new Coloured(0);

    /** Whether nodes contend for shared cells, as TSCH has them do. They then need a gateway and acknowledgements. */
    default boolean contends() {
        return this instanceof Orchestra || this instanceof Msf;
    }

    /**
     * One slot in a frame for each node, by distance-2 colouring. Only this design leases.
     *
     * @param clearance in metres: nobody else sends in a node's slot so near to it or to one of its neighbours
     */
    record Coloured(double clearance) implements Design {}

    /**
     * Slots in proportion to the declared loads.
     *
     * @param stretch how many of the colouring's frames its frame is long
     */
    record Weighted(int stretch) implements Design {}

    /**
     * Cells that follow from the nodes' addresses.
     *
     * @param period the slots of the unicast slotframe
     * @param root those of the slotframe in which a gateway's children send, or 0 for none
     */
    record Orchestra(int period, Cells cells, int root) implements Design {}

    /** Whose address places an Orchestra cell. */
    enum Cells {
        SENDER,
        RECEIVER,
        LINK
    }

    /**
     * The Minimal Scheduling Function of RFC 9033.
     *
     * @param window the RFC's MAX_NUM_CELLS: how many of its cells a node watches before it asks for more or fewer
     */
    record Msf(int slotframe, int window) implements Design {}
}
