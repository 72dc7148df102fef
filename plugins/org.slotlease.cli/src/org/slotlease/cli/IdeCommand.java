package org.slotlease.cli;

import picocli.CommandLine.Command;

/** The start script handles {@code ide} itself, because it may have to build the workbench. This is its help entry. */
@Command(name = "ide", description = "Open the Eclipse workbench with the examples. Further arguments go to Eclipse.")
final class IdeCommand extends Subcommand {
    @Override
    public Integer call() {
        err().println("slotlease: error: this jar holds no workbench; run ./slotlease ide in a checkout");
        return ExitCode.OTHER_FAILURE;
    }
}
