package org.slotlease.study.tables;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.slotlease.study.results.ResultFiles;
import org.slotlease.study.results.ResultReader;
import org.slotlease.study.text.InputException;

/** The latest runs, kept in a folder of their own. Each has a copy of its summary, so it outlives its result folder. */
public record RunHistory(Path folder) {
    public static final int MOST_RUNS = 20;
    private static final String ORIGIN = "run.properties";
    private static final List<String> COPIED = List.of(ResultFiles.MANIFEST, ResultFiles.SCENARIO, ResultFiles.SUMMARY);

    public void add(FinishedRun run) throws IOException {
        List<Path> earlier = entries();
        long number = earlier.isEmpty() ? 0 : numberOf(earlier.get(0)) + 1;
        Path entry = Files.createDirectories(folder.resolve(Long.toString(number)));
        for (String name : COPIED) {
            Files.copy(run.file(name), entry.resolve(name));
        }
        Properties origin = new Properties();
        origin.setProperty("label", run.label());
        origin.setProperty("folder", run.folder().toString());
        run.source().ifPresent(source -> origin.setProperty("source", source.toString()));
        // Last, so that an entry which was cut short is never read.
        try (OutputStream out = Files.newOutputStream(entry.resolve(ORIGIN))) {
            origin.store(out, null);
        }
        delete(earlier.stream().skip(MOST_RUNS - 1).toList());
    }

    /** The newest first, less any that can no longer be read. */
    public List<FinishedRun> runs() throws IOException {
        Set<List<Object>> seen = new HashSet<>();
        return entries().stream()
                .flatMap(entry -> read(entry).stream())
                .filter(run -> seen.add(List.of(run.label(), run.folder())))
                .map(FinishedRun::counted)
                .toList();
    }

    public void clear() throws IOException {
        delete(entries());
    }

    private static Optional<FinishedRun> read(Path entry) {
        try (InputStream in = Files.newInputStream(entry.resolve(ORIGIN))) {
            Properties origin = new Properties();
            origin.load(in);
            Path results = Path.of(origin.getProperty("folder", ""));
            boolean replaced = false;
            for (String name : COPIED) {
                replaced |= !Files.isReadable(results.resolve(name))
                        || Files.mismatch(results.resolve(name), entry.resolve(name)) >= 0;
            }
            return Optional.of(new FinishedRun(
                    origin.getProperty("label", ""),
                    results,
                    ResultReader.read(entry),
                    Optional.ofNullable(origin.getProperty("source")).map(Path::of),
                    replaced));
        } catch (IOException | InputException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> all = Files.list(Files.createDirectories(folder))) {
            return all.filter(entry -> entry.getFileName().toString().matches("\\d{1,18}"))
                    .sorted(Comparator.comparingLong(RunHistory::numberOf).reversed())
                    .toList();
        }
    }

    private static long numberOf(Path entry) {
        return Long.parseLong(entry.getFileName().toString());
    }

    private static void delete(List<Path> entries) throws IOException {
        for (Path entry : entries) {
            MoreFiles.deleteRecursively(entry, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }
}
