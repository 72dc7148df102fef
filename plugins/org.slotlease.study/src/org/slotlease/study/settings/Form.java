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
    /** No value: present or absent. */
    FLAG,
    /** An arrival process and its span of rates. */
    TRAFFIC,
    /** Counts of nodes by class. */
    POPULATION,
    /** Named nodes, one to a statement. */
    NODES,
    /** Chains of linked nodes. */
    LINKS
}
