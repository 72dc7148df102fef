package org.slotlease.study.run;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.ResultFolder;
import org.slotlease.study.results.Results;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.SafeFiles;
import org.slotlease.study.text.TextFile;
import org.slotlease.study.text.Words;

/** Runs one shard of a study into the store beside its result folder, and merges the shards into results. */
public final class Shards {
    private static final Pattern RECEIPT = Pattern.compile("shard-(\\d+)-of-(\\d+)(-\\p{XDigit}+)?");
    private static final int MOST_NAMED = 20;

    private Shards() {}

    /** Shards take no lock, so any number of them can share a folder. A receipt marks one as whole. */
    public static void run(Study study, Shard shard, Path folder, int threads, StudyProgress progress)
            throws IOException {
        refusePrecision(study);
        int fitting = HeapBudget.threadsToRun(study, shard, threads, progress);
        RunStore store = new RunStore(folder);
        StoringSource source = new StoringSource(store);
        try (Replications replications = new Replications(study, source, shard, fitting, progress)) {
            for (int point = 0; point < study.points().size(); ) {
                point += replications.next(point).isPresent() ? 0 : 1;
            }
        }
        progress.reused(source.reused());
        // Named after the study too, so that the same shard of another seed leaves it alone.
        String digest = digest(study);
        Path receipt = store.folder().resolve("shard-" + shard.number() + "-of-" + shard.count() + "-" + digest);
        SafeFiles.write(receipt, receiptText(digest).getBytes(StandardCharsets.UTF_8));
    }

    public static void refusePrecision(Study study) {
        if (study.points().stream().anyMatch(point -> point.precision().isPresent())) {
            throw new InputException(
                    "scenario " + study.name(),
                    "with precision the number of runs is not known beforehand, so they cannot be shared "
                            + "out; state the replications instead");
        }
    }

    private static String digest(Study study) {
        String runs = study.points().stream()
                .map(point -> Replicator.of(point).key() + point.replications())
                .collect(Collectors.joining(","));
        return Hashing.sha256().hashUnencodedChars(runs).toString();
    }

    private static String receiptText(String digest) {
        return "slotlease-shard 1 " + digest + "\n";
    }

    /**
     * Writes the results that one machine would have, and simulates nothing.
     *
     * @param sources the result folders that the shards were aimed at
     */
    public static Results merge(
            SimJson simulation, List<Path> sources, Destination destination, int threads, StudyProgress progress)
            throws IOException {
        refusePrecision(simulation.study());
        Path folder = destination.path();
        List<RunStore> stores = sources.stream().map(RunStore::new).toList();
        requireAll(simulation.study(), stores, folder);
        Replicator.RunSource stored = (key, network, lending, share) -> stores.stream()
                .flatMap(store -> store.load(key, network.streams().replication()).stream())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        folder.toString(),
                        "replication " + network.streams().replication()
                                + " is missing or damaged in the shards; run them again, which repeats only that"));
        int fitting = HeapBudget.threadsToMerge(simulation.study(), threads, progress);
        try (ResultFolder output = new ResultFolder(folder)) {
            return StudyRunner.write(simulation, destination, output, stored, fitting, progress);
        }
    }

    private static void requireAll(Study study, List<RunStore> stores, Path folder) throws IOException {
        String receipt = receiptText(digest(study));
        Set<Shard> own = new HashSet<>();
        Set<String> foreign = new TreeSet<>();
        for (RunStore store : stores) {
            for (Path file : store.entries()) {
                Matcher name = RECEIPT.matcher(file.getFileName().toString());
                Optional<Shard> shard =
                        name.matches() ? Shard.parse(name.group(1) + "/" + name.group(2)) : Optional.empty();
                if (shard.isPresent() && TextFile.read(file, 1).text().equals(receipt)) {
                    own.add(shard.get());
                } else {
                    shard.ifPresent(
                            other -> foreign.add(other + " in " + store.folder().getParent()));
                }
            }
        }
        Optional<List<String>> missing = own.stream()
                .map(Shard::count)
                .distinct()
                .map(count -> IntStream.rangeClosed(1, count)
                        .mapToObj(number -> new Shard(number, count))
                        .filter(shard -> !own.contains(shard))
                        .map(Shard::toString)
                        .toList())
                .min(Comparator.comparingInt(List::size));
        if (missing.filter(List::isEmpty).isEmpty()) {
            throw new InputException(
                    folder.toString(),
                    missing.map(shards -> "missing: shard " + Words.firstOf(shards, MOST_NAMED))
                                    .orElse("there is no shard of this scenario")
                            + (foreign.isEmpty()
                                    ? ""
                                    : "; from another scenario, seed or release: shard "
                                            + Words.firstOf(List.copyOf(foreign), MOST_NAMED))
                            + "; run them with --shard, then merge again");
        }
    }
}
