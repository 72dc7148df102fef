package org.slotlease.ui.tests;

/** Scenario files for the tests. */
final class Samples {
    static final String CLASSES = """
            class Busy { traffic poisson 75 /s  buffer 5  borrows }
            class Quiet { traffic poisson 30 /min  buffer 5  lends }
            """;

    /** Only x is next to the lender. Line 13 holds an expectation that no run can meet. */
    static final String PATH = CLASSES + """
            scenario Path {
              topology explicit {
                node a : Quiet slot 0
                node x : Busy slot 1
                node y : Busy slot 2
                node z : Busy slot 3
                link a -- x -- y -- z
              }
              lending fixed { lease sweep(1, 2) s }
              expect collisions == 0
              expect network.loss < 0 %
              schedule { slot 1 ms  slots 24 }
              run { duration 60 s  replications 4 }
            }
            """;

    static final String IMPORTER = """
            import "classes.tdma"
            scenario Line {
              topology grid { spacing 10 m  nodes 2 Busy, 2 Quiet }
            }
            """;

    private Samples() {}
}
