package org.slotlease.dsl.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.slotlease.study.plan.Study;
import org.slotlease.study.simjson.SimJson;

/**
 * A .tdma or .sim.json file, opened for a command or a view. Its scenarios come out only as .sim.json documents, so
 * whatever is traced, tuned, verified or drawn is what a run would simulate.
 */
public final class StudyFile {
    private final Path file;
    private final Optional<SourceFile> source;
    private final List<Study> studies;

    private StudyFile(Path file, Optional<SourceFile> source, List<Study> studies) {
        this.file = file;
        this.source = source;
        this.studies = studies;
    }

    /** {@code parser} reads a .tdma file, from the disk or from an editor. */
    public static StudyFile open(Path file, Function<Path, SourceFile> parser) {
        if (isSimJson(file)) {
            return new StudyFile(
                    file, Optional.empty(), List.of(SimJson.read(file).study()));
        }
        SourceFile source = parser.apply(file);
        return new StudyFile(file, Optional.of(source), source.hasErrors() ? List.of() : source.studies());
    }

    public static boolean isSimJson(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    }

    /** Empty for a .sim.json. */
    public Optional<SourceFile> source() {
        return source;
    }

    /** Whether nothing in it can run, as in a file with errors. */
    public boolean isEmpty() {
        return studies.isEmpty();
    }

    /**
     * The named scenario, or else all of them, in this release's format.
     *
     * @param change what the user has asked for beside the file, such as another seed
     */
    public List<SimJson> generate(Optional<String> name, UnaryOperator<Study> change) {
        return name.map(wanted -> List.of(Study.named(wanted, studies, file.toString()))).orElse(studies).stream()
                .map(change)
                .map(SourceFile::generate)
                .toList();
    }
}
