package org.slotlease.study.check;

/** The sizes past which input is refused at once, and not left to exhaust time or memory. */
public final class Limits {
    public static final int SOURCE_MEBIBYTES = 4;
    public static final int SIM_JSON_MEBIBYTES = 256;
    public static final int NAME_LENGTH = 60;
    public static final int NODE_NAME_LENGTH = 200;
    public static final int NODES = 1_000_000;
    public static final int POINTS = 10_000;
    public static final int RUNS = 1_000_000;
    public static final int THREADS = 1024;

    public static final int TOPOLOGY_MEBIBYTES = 64;
    public static final int ARRIVAL_MEBIBYTES = 16;
    public static final int TABLE_ROWS = 2_000_000;
    public static final int TABLE_CELLS = 64_000_000;
    public static final int HEADER_ROW = 50;
    public static final int TITLE_LINES = 5;
    public static final int TIME_LENGTH = 80;
    public static final int LISTED_LINKS = 2_000_000;
    public static final int PATH_LOSS_NODES = 2000;
    public static final int WAYPOINTS = 2_000_000;

    /** The elements, attributes and values of an XML, JSON or GML document. */
    public static final int DOCUMENT_ITEMS = 10_000_000;

    /** The depth of such a document. */
    public static final int NESTING = 200;

    public static final int SUBGRAPH_NESTING = 100;

    /** Classes, named nodes, links and arrival times, summed over the sweep points, since each point lists them all. */
    public static final int LISTED_ITEMS = 1_000_000;

    /** Nodes times their squared degree: the steps of the colouring. */
    public static final double TWO_HOP_PATHS = 2e9;

    public static final double SLOTS_PER_RUN = 1e12;
    public static final double PACKETS_PER_RUN = 1e11;

    private Limits() {}
}
