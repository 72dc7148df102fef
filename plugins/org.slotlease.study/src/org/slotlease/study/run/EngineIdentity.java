package org.slotlease.study.run;

import com.google.common.base.Suppliers;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slotlease.engine.advice.CustomPolicies;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.simulation.Outcome;
import org.slotlease.engine.simulation.Simulation;
import org.slotlease.study.plan.Instantiation;
import org.slotlease.study.text.FileErrors;
import org.slotlease.study.text.InputException;

/** Stands for all the code that decides a run, so that runs stored by other code are never reused. */
final class EngineIdentity {
    private static final Supplier<String> ENGINE =
            Suppliers.memoize(() -> CodeDigest.of(Instantiation.class, Network.class, Simulation.class, Outcome.class));

    private static final Map<Class<?>, String> POLICIES = new ConcurrentHashMap<>();
    private static final String THIS_PROCESS = UUID.randomUUID().toString();

    private EngineIdentity() {}

    static String under(Policy policy) {
        return ENGINE.get() + policy.custom().map(EngineIdentity::digestOf).orElse("");
    }

    private static String digestOf(Policy.Custom custom) {
        // A policy may be on the class path. The search path also has its resources, and what it loads by name.
        Hasher files = Hashing.sha256().newHasher();
        CustomPolicies.searchPath().forEach(entry -> addContent(entry, files));
        Class<?> type = CustomPolicies.named(custom.name()).get().getClass();
        return POLICIES.computeIfAbsent(type, CodeDigest::of) + files.hash();
    }

    private static void addContent(Path entry, Hasher digest) {
        try (Stream<Path> files =
                Files.exists(entry) ? Files.walk(entry, FileVisitOption.FOLLOW_LINKS) : Stream.empty()) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                digest.putLong(Files.size(file)).putBytes(Files.readAllBytes(file));
                if (changedSinceStart(file)) {
                    digest.putUnencodedChars(THIS_PROCESS);
                }
            }
        } catch (IOException failure) {
            throw new InputException(entry.toString(), FileErrors.cause(failure));
        } catch (UncheckedIOException failure) {
            throw new InputException(entry.toString(), FileErrors.describe(failure.getCause()));
        }
    }

    /** A workbench may still be running the classes that it loaded before, which the file no longer holds. */
    private static boolean changedSinceStart(Path file) throws IOException {
        long changed = Files.getLastModifiedTime(file).toMillis();
        return file.toString().matches(".*\\.(class|jar)")
                && changed > ManagementFactory.getRuntimeMXBean().getStartTime()
                && changed <= System.currentTimeMillis();
    }
}
