package org.slotlease.engine.simulation;

/** Why a packet was lost. */
public enum DropCause {
    /** It was sensed into a full buffer. */
    OVERFLOW,
    COLLISION,
    /** It reached a relay whose forwarding buffer was full. */
    RELAY,
    LINK,
    /** Its holder crashed or left. */
    FAILURE,
    /** Its node has no way to a gateway. */
    NO_ROUTE
}
