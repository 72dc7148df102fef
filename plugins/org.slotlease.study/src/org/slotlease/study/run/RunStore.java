package org.slotlease.study.run;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.simulation.Outcome;
import org.slotlease.study.text.SafeFiles;

/**
 * Every finished run, kept in a hidden folder beside the results. A run is filed under a digest of all that decides it,
 * so it is found again by any study that needs the same run, and by no other.
 */
final class RunStore {
    private static final int DIGEST_LENGTH = 32;

    private final Path folder;

    RunStore(Path resultFolder) {
        Path results = resultFolder.toAbsolutePath().normalize();
        folder = results.resolveSibling("." + results.getFileName() + ".runs");
    }

    Path folder() {
        return folder;
    }

    List<Path> entries() throws IOException {
        return Files.isDirectory(folder) ? MoreFiles.listFiles(folder) : List.of();
    }

    /** The record's text holds every setting, and the content of every input file. The seed follows the digest. */
    static String keyOf(Setup setup, long seed) {
        String all = EngineIdentity.under(setup.lending().policy()) + setup;
        return Hashing.sha256().hashUnencodedChars(all).toString().substring(0, DIGEST_LENGTH) + "-" + seed;
    }

    private Path fileOf(String key, int replication) {
        return folder.resolve(key).resolve(replication + ".gz");
    }

    /** A file that is missing, or damaged as its checksum shows, is simply a run still to do. */
    Optional<Outcome> load(String key, int replication) {
        try (InputStream file = Files.newInputStream(fileOf(key, replication));
                InputStream in = new GZIPInputStream(new BufferedInputStream(file))) {
            return Optional.of(Outcome.read(new DataInputStream(new ByteArrayInputStream(in.readAllBytes()))));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    void save(String key, int replication, Outcome outcome) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            outcome.write(out);
        }
        SafeFiles.write(fileOf(key, replication), bytes.toByteArray());
    }

    /** Forgets the runs of settings that the study no longer has. Another seed is no other setting. */
    void keepOnly(Set<String> keys) throws IOException {
        Set<String> settings = keys.stream().map(RunStore::settingsOf).collect(Collectors.toSet());
        for (Path entry : entries()) {
            String name = entry.getFileName().toString();
            if (name.matches("\\p{XDigit}{" + DIGEST_LENGTH + "}(-\\d+)?") && !settings.contains(settingsOf(name))) {
                MoreFiles.deleteRecursively(entry, RecursiveDeleteOption.ALLOW_INSECURE);
            }
        }
    }

    private static String settingsOf(String key) {
        return key.substring(0, DIGEST_LENGTH);
    }
}
