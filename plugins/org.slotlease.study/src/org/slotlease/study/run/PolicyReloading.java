package org.slotlease.study.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.slotlease.engine.advice.CustomPolicies;

/** Lets a process that outlives its runs pick up a policy that was compiled again, but never in the middle of a run. */
public final class PolicyReloading {
    private static int running;
    private static List<String> loaded = List.of();

    private PolicyReloading() {}

    /** Before a check. It does nothing while a run is under way, or if no file on the search path has changed. */
    public static synchronized void refresh() {
        if (running > 0) {
            return;
        }
        List<String> present = CustomPolicies.searchPath().stream()
                .flatMap(entry -> stamps(entry).stream())
                .toList();
        if (!present.equals(loaded)) {
            CustomPolicies.forget();
            loaded = present;
        }
    }

    /** Refreshes, and then keeps the policies as they are until {@link #endRun}. */
    public static synchronized void beginRun() {
        refresh();
        running++;
    }

    public static synchronized void endRun() {
        running--;
    }

    private static List<String> stamps(Path entry) {
        try (Stream<Path> files = Files.walk(entry, FileVisitOption.FOLLOW_LINKS)) {
            return files.map(Path::toFile)
                    .map(file -> file + " " + file.length() + " " + file.lastModified())
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException reportedWhenThePolicyIsLoaded) {
            return List.of();
        }
    }
}
