package org.slotlease.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.slotlease.export.AddressTable;
import org.slotlease.export.Export;
import org.slotlease.export.ExportFolder;
import org.slotlease.export.Exports;
import org.slotlease.export.Target;
import org.slotlease.study.plan.Study;
import org.slotlease.study.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Write each scenario as the engine's own JSON, or for another tool.")
final class GenerateCommand extends Subcommand {
    @Mixin
    private ScenarioInput input;

    @Option(
            names = "--target",
            required = true,
            paramLabel = "T",
            completionCandidates = TargetIds.class,
            description = "The format to write: ${COMPLETION-CANDIDATES}.")
    private String targetId;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write into.")
    private Path folder;

    @Option(names = "--point", paramLabel = "N", description = "The sweep point to export, from 0. Default: 0.")
    private int point;

    @Option(names = "--replication", paramLabel = "N", description = "The replication to export, from 0. Default: 0.")
    private int replication;

    @Option(
            names = "--addresses",
            paramLabel = "FILE",
            description = "For contiki and cooja: a table of each node's name and its device's link-layer address.")
    private Path addressFile;

    static final class TargetIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Target.ids().iterator();
        }
    }

    @Override
    public Integer call() throws IOException {
        require(
                Target.of(targetId).isPresent(),
                "there is no target '" + targetId + "'; " + Words.suggest(targetId, Target.ids()));
        Target target = Target.of(targetId).orElseThrow();
        require(
                !target.holdsWholeStudy() || point == 0 && replication == 0,
                targetId + " holds every point and replication; leave out --point and --replication");
        require(
                addressFile == null || target.takesAddresses(),
                targetId + " has no use for addresses; leave out --addresses");
        AddressTable addresses = addressFile == null ? AddressTable.NONE : AddressTable.read(addressFile);
        List<Study> studies = input.studies(err());
        // All are generated before any is written, so that a refusal leaves the folder as it was.
        List<Export> exports = studies.stream()
                .map(study -> Exports.generate(target, study, point, replication, addresses))
                .toList();
        List<Path> files = new ExportFolder(folder, input.inputs()).write(exports);
        for (int index = 0; index < exports.size(); index++) {
            for (String warning : exports.get(index).warnings()) {
                err().println("scenario " + studies.get(index).name() + ": warning: " + warning);
            }
        }
        files.forEach(out()::println);
        return studies.isEmpty() ? ExitCode.BAD_INPUT : ExitCode.FINE;
    }
}
