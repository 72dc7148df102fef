package org.slotlease.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.slotlease.study.plan.Study;
import org.slotlease.study.run.HeapBudget;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Inputs;
import org.slotlease.study.text.Words;
import org.slotlease.study.trace.Times;
import org.slotlease.study.trace.Trace;
import org.slotlease.study.trace.TraceWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "trace", description = "Replay one replication and write a window of its events as CSV.")
final class TraceCommand extends Subcommand {
    static final Inputs.Own TRACE = Inputs.Own.startingWith("event,slot,.*\nformat,+slotlease-trace,");

    @Mixin
    private ScenarioInput input;

    @Option(names = "--point", paramLabel = "N", description = "The sweep point. Default: 0.")
    private int point;

    @Option(names = "--replication", paramLabel = "N", description = "Default: 0.")
    private int replication;

    @Mixin
    private SeedOption seed;

    @Option(names = "--from", paramLabel = "TIME", description = "The window's start, such as 1.5s. Default: 0.")
    private String from = "0";

    @Option(names = "--length", paramLabel = "TIME", description = "Default: 500 frames, or fewer in a large network.")
    private String length;

    @Option(names = "--out", paramLabel = "FILE", description = "Default: standard output.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        double start = Times.parse("--from", from);
        OptionalDouble seconds =
                length == null ? OptionalDouble.empty() : OptionalDouble.of(Times.parse("--length", length));
        List<Study> studies = input.documents(err(), seed.change(this)).stream()
                .map(SimJson::study)
                .toList();
        if (studies.isEmpty()) {
            return ExitCode.BAD_INPUT;
        }
        if (studies.size() > 1) {
            throw new InputException(
                    input.file().toString(),
                    "a trace shows one scenario; add --scenario with "
                            + Words.anyOf(studies.stream().map(Study::name).toList()));
        }
        Study study = studies.get(0);
        if (file != null) {
            input.inputs().requireReplaceable(file, TRACE);
        }
        if (point >= 0 && point < study.points().size()) {
            HeapBudget.requireForReplay(study, study.points().get(point));
        }
        Trace trace = Trace.replay(study, point, replication, start, seconds, share -> {});
        if (file == null) {
            TraceWriter.write(trace, out());
        } else {
            TraceWriter.write(trace, file);
        }
        return ExitCode.FINE;
    }
}
