package org.slotlease.engine.advice;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.slotlease.engine.scenario.ScenarioException;
import org.slotlease.policy.LeasePolicy;

/** Finds users' policies on the class path, and in the jars and folders that SLOTLEASE_POLICIES lists. */
public final class CustomPolicies {
    public static final String VARIABLE = "SLOTLEASE_POLICIES";

    private static final Map<List<Path>, Map<String, Supplier<LeasePolicy>>> FOUND = new ConcurrentHashMap<>();

    private CustomPolicies() {}

    /** A system property of the same name comes first. */
    public static List<Path> searchPath() {
        String path = System.getProperty(VARIABLE, System.getenv().getOrDefault(VARIABLE, ""));
        return Arrays.stream(path.split(File.pathSeparator))
                .filter(entry -> !entry.isBlank())
                .map(Path::of)
                .toList();
    }

    /**
     * Each call of the supplier gives a new instance. Throws a {@link ScenarioException} if there is no such policy.
     */
    public static Supplier<LeasePolicy> named(String name) {
        Map<String, Supplier<LeasePolicy>> policies = FOUND.computeIfAbsent(searchPath(), CustomPolicies::load);
        if (!policies.containsKey(name)) {
            throw new ScenarioException(
                    "there is no policy \"" + name + "\"" + (policies.isEmpty() ? "" : " among " + policies.keySet())
                            + "; list its jar or class folder in " + VARIABLE);
        }
        return policies.get(name);
    }

    /** The next call of {@link #named} loads the policies anew. */
    public static void forget() {
        FOUND.clear();
    }

    /** The loader stays open, because a policy's classes load as it runs. */
    @SuppressWarnings("resource")
    private static Map<String, Supplier<LeasePolicy>> load(List<Path> path) {
        try {
            URL[] entries = new URL[path.size()];
            for (int i = 0; i < entries.length; i++) {
                entries[i] = path.get(i).toUri().toURL();
            }
            Map<String, Supplier<LeasePolicy>> policies = new TreeMap<>();
            ServiceLoader.load(LeasePolicy.class, new URLClassLoader(entries, LeasePolicy.class.getClassLoader()))
                    .stream()
                    .forEach(provider -> policies.putIfAbsent(provider.get().name(), provider));
            return policies;
        } catch (MalformedURLException | ServiceConfigurationError | LinkageError | RuntimeException broken) {
            throw new ScenarioException("the policies in " + VARIABLE + " cannot be loaded: " + broken);
        }
    }
}
