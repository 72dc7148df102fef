package org.slotlease.study.settings;

/** How a setting's value is written. */
public enum Form {
    /** One number. */
    AMOUNT,
    /** One number, or a range from which each node draws its own. */
    SPAN,
    /** A width and a height. */
    SIZE,
    /** One of a few words. */
    WORD,
    /** Any one name. */
    NAME,
    /** A reference to a class. */
    CLASS_NAME,
    /** No value: present or absent. */
    FLAG,
    /** An arrival process and its span of rates, or a file of times. */
    TRAFFIC,
    /** A time and the rate from then on, one to a statement. */
    CHANGES,
    /** A file of the nodes' waypoints. */
    TRACKS,
    /** Counts of nodes by class. */
    POPULATION,
    /** Named nodes, one to a statement. */
    NODES,
    /** Chains of linked nodes. */
    LINKS;

    /** Whether a block may have several statements of this form. */
    public boolean repeats() {
        return this == CHANGES || this == NODES || this == LINKS;
    }
}
