package org.slotlease.cli;

import org.slotlease.dsl.ide.lsp.TdmaLanguageServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serve editors such as VS Code and Neovim as a language server on stdio.")
final class LspCommand extends Subcommand {
    @Option(names = "--stdio", description = "The default. Accepted because many clients pass it.")
    private boolean stdio;

    /** The protocol asks for 1 after an exit without a shutdown. */
    @Override
    public Integer call() {
        return TdmaLanguageServer.serve(System.in, System.out) ? ExitCode.FINE : 1;
    }
}
