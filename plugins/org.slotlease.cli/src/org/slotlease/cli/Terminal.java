package org.slotlease.cli;

import java.util.Objects;
import picocli.CommandLine.Model.CommandSpec;

/** The place where standard output ends up. */
final class Terminal {
    /** For a file or a pipe. */
    private static final int USUAL_WIDTH = 120;

    private static final int NARROWEST = 40;

    private Terminal() {}

    /** In characters. */
    static int width() {
        String stated = System.getProperty("slotlease.columns", Objects.toString(System.getenv("COLUMNS"), ""));
        if (stated.matches("[1-9]\\d{0,3}")) {
            return Math.max(NARROWEST, Integer.parseInt(stated));
        }
        return System.console() == null
                ? USUAL_WIDTH
                : CommandSpec.create().usageMessage().autoWidth(true).width();
    }
}
