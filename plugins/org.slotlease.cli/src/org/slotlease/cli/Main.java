package org.slotlease.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.CancellationException;
import org.slotlease.study.text.FileErrors;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.ProductVersion;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code slotlease} command. */
@Command(
        name = "slotlease",
        description = "Designs and simulates TDMA networks with slot leasing.",
        version = "SlotLease " + ProductVersion.VERSION,
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            CheckCommand.class,
            RunCommand.class,
            GenerateCommand.class,
            FormatCommand.class,
            ListCommand.class,
            MergeCommand.class,
            ChartCommand.class,
            TuneCommand.class,
            CapacityCommand.class,
            VerifyCommand.class,
            TraceCommand.class,
            LspCommand.class,
            IdeCommand.class
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:fine",
            "1:an expect line, verify or format --check failed",
            "2:bad input or usage",
            "3:anything else"
        })
public final class Main {
    private static final StandardOutput OUT = new StandardOutput();

    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        // Guice would define its classes through Unsafe, which Java 24 and later warn of. Reflection does as well.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setOut(OUT.printer());
        PrintWriter err = new PrintWriter(System.err, true);
        int exitCode = execute(new PrintWriter(System.out, true), err, arguments);
        // A reader such as head has seen all that it wanted, and needs no message.
        OUT.failure()
                .filter(cause -> !cause.equals("Broken pipe"))
                .ifPresent(cause -> err.println("slotlease: error: cannot write to standard output: " + cause));
        System.exit(exitCode);
    }

    /** A command whose output was lost has failed, whatever it found. */
    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        int exitCode = dispatch(out, err, arguments);
        return out.checkError() || exitCode == ExitCode.FINE && err.checkError() ? ExitCode.OTHER_FAILURE : exitCode;
    }

    private static int dispatch(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine commands = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((failure, given) -> explainUsage(failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err));
        try {
            return commands.execute(arguments);
        } catch (OutOfMemoryError exhausted) {
            err.println("slotlease: error: out of memory; use fewer --threads, or set JAVA_TOOL_OPTIONS=-Xmx16g");
            return ExitCode.OTHER_FAILURE;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int explainUsage(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        if (failure instanceof UnmatchedArgumentException unknown && command.getParent() == null) {
            String first = unknown.getUnmatched().stream().findFirst().orElse("");
            if (first.matches("(?i).*\\.(tdma|json)")) {
                command.getErr()
                        .println(
                                "slotlease: error: a command comes first; did you mean 'slotlease run " + first + "'?");
                return ExitCode.BAD_INPUT;
            }
        }
        command.getErr().println("slotlease: error: " + failure.getMessage());
        if (!UnmatchedArgumentException.printSuggestions(failure, command.getErr())) {
            command.usage(command.getErr());
        }
        return ExitCode.BAD_INPUT;
    }

    private static int explain(Exception failure, PrintWriter err) {
        if (failure instanceof InputException) {
            err.println(failure.getMessage());
            return ExitCode.BAD_INPUT;
        }
        if (failure instanceof IOException files) {
            err.println("slotlease: error: " + FileErrors.describe(files));
        } else if (!(failure instanceof CancellationException)) {
            err.println("slotlease: internal error, please report it with your input: " + failure);
            if (Boolean.getBoolean("slotlease.debug")) {
                failure.printStackTrace(err);
            }
        }
        return ExitCode.OTHER_FAILURE;
    }
}
