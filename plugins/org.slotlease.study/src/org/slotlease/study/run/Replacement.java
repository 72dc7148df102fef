package org.slotlease.study.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.slotlease.study.plan.Expectation;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.ResultFiles;
import org.slotlease.study.results.ResultFolder;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.SafeFiles;

/** Decides whether a study's results may take the place of those in a folder, and commits them. */
final class Replacement {
    private final Study study;
    private final Destination destination;
    private final ResultFolder output;
    private final Path folder;
    private final Provenance provenance;

    Replacement(Study study, Destination destination, ResultFolder output) throws IOException {
        this.study = study;
        this.destination = destination;
        this.output = output;
        folder = SafeFiles.resolved(destination.path());
        provenance = new Provenance(destination);
    }

    /** Throws an {@link InputException} if an input or another file's results would go. */
    void check() throws IOException {
        check(repeatsStoredStudy());
    }

    private void check(boolean repeats) throws IOException {
        for (String name : ResultFiles.ALL) {
            if (!(repeats && name.equals(ResultFiles.SCENARIO))) {
                destination.inputs().refuseAsOutput(destination.path().resolve(name));
            }
        }
        if (output.holdsResults() && !repeats) {
            provenance.refuseAnotherFiles();
        }
    }

    /** Checks again, since the run may have taken hours. */
    void commit(StudyProgress progress) throws IOException {
        boolean repeats = repeatsStoredStudy();
        check(repeats);
        boolean known = provenance.source().isPresent();
        boolean readsItsOwn = destination.inputs().include(folder.resolve(ResultFiles.SCENARIO));
        if (readsItsOwn) {
            Files.delete(output.draft().resolve(ResultFiles.SCENARIO));
        }
        if (output.holdsResults()
                && !repeats
                && !known
                && !destination.replace()
                && destination.inputs().source().isPresent()) {
            progress.note("the earlier results may be another file's, so a copy is kept in " + keepCopy());
        }
        output.commit();
        // A copy of the scenario that only repeats the results does not make them its own.
        if (destination.replace() || !(repeats && known || readsItsOwn)) {
            provenance.record();
        }
    }

    private boolean repeatsStoredStudy() {
        try {
            Study stored = SimJson.read(folder.resolve(ResultFiles.SCENARIO)).study();
            return stored.axes().equals(study.axes())
                    && stored.points().equals(study.points())
                    && expectLines(stored).equals(expectLines(study));
        } catch (InputException noneOrUnreadable) {
            return false;
        }
    }

    private static List<String> expectLines(Study study) {
        return study.expectations().stream().map(Expectation::text).toList();
    }

    private Path keepCopy() throws IOException {
        String name = folder.getFileName() + ".earlier";
        Path copy = folder.resolveSibling(name);
        for (int number = 2; Files.exists(copy, LinkOption.NOFOLLOW_LINKS); number++) {
            copy = folder.resolveSibling(name + "-" + number);
        }
        SafeFiles.copyAccess(folder, Files.createDirectory(copy));
        for (String file : ResultFiles.ALL) {
            if (Files.exists(folder.resolve(file))) {
                Files.copy(folder.resolve(file), copy.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        return copy;
    }
}
