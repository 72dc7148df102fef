package org.slotlease.ui.launch;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.slotlease.dsl.ide.editing.OpenFiles;
import org.slotlease.dsl.ide.editing.Scenarios;
import org.slotlease.study.check.Limits;
import org.slotlease.study.plan.Study;
import org.slotlease.study.run.StudyProgress;
import org.slotlease.study.run.StudyRunner;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.study.tables.FinishedRun;
import org.slotlease.study.text.InputException;
import org.slotlease.ui.support.Places;

/**
 * What a launch configuration asks for, as the user typed it. An empty text stands for the default.
 *
 * @param file a path in the workspace, such as /examples/paper.tdma, or else on disk
 * @param folder for the results, relative to the file's own
 * @param point the label of the only sweep point to run
 */
public record LaunchRequest(String file, String scenario, String seed, String threads, String folder, String point) {
    public static final String TYPE = "org.slotlease.ui.simulation";
    private static final String KEY = "org.slotlease.";
    private static final int VERSION = 1;

    public static LaunchRequest of(String file) {
        return new LaunchRequest(file, "", "", "", "", "");
    }

    public static LaunchRequest of(ILaunchConfiguration stored) throws CoreException {
        if (stored.getAttribute(KEY + "version", VERSION) > VERSION) {
            throw new CoreException(
                    Status.error(stored.getName() + " was saved by a later SlotLease; update this one"));
        }
        return new LaunchRequest(
                stored.getAttribute(KEY + "file", ""),
                stored.getAttribute(KEY + "scenario", ""),
                stored.getAttribute(KEY + "seed", ""),
                stored.getAttribute(KEY + "threads", ""),
                stored.getAttribute(KEY + "folder", ""),
                stored.getAttribute(KEY + "point", ""));
    }

    public void storeIn(ILaunchConfigurationWorkingCopy stored) {
        stored.setAttribute(KEY + "version", VERSION);
        stored.setAttribute(KEY + "file", file);
        stored.setAttribute(KEY + "scenario", scenario);
        stored.setAttribute(KEY + "seed", seed);
        stored.setAttribute(KEY + "threads", threads);
        stored.setAttribute(KEY + "folder", folder);
        stored.setAttribute(KEY + "point", point);
        stored.setMappedResources(
                resource().map(found -> new IResource[] {found}).orElse(null));
    }

    private Optional<IResource> resource() {
        return Optional.ofNullable(Places.root().findMember(file)).filter(IFile.class::isInstance);
    }

    Path path() {
        return resource().flatMap(Places::pathOf).orElseGet(() -> Path.of(file).toAbsolutePath());
    }

    /** What is wrong with it, as far as can be told without reading the file. */
    public Optional<String> objection() {
        try {
            path().resolveSibling(folder);
        } catch (InvalidPathException invalid) {
            return Optional.of("'" + invalid.getInput() + "' is not a valid path");
        }
        if (file.isEmpty()) {
            return Optional.of("Choose a scenario file");
        } else if (!threads.isEmpty()
                && !(threads.matches("[1-9]\\d{0,3}") && Integer.parseInt(threads) <= Limits.THREADS)) {
            return Optional.of("Threads must be a whole number from 1 to " + Limits.THREADS);
        } else if (!seed.isEmpty()
                && !(seed.matches("\\d{1,18}")
                        && Setting.SEED.bounds().objection(Long.parseLong(seed)).isEmpty())) {
            return Optional.of("The seed must be a whole number from "
                    + Setting.SEED.bounds().range());
        }
        return Optional.empty();
    }

    /** Reads the file. Whatever stands in the way of a run comes as an {@link InputException}. */
    List<SimJson> documents() {
        objection().ifPresent(objection -> {
            throw new InputException("Launch configuration", objection);
        });
        return Scenarios.open(path(), OpenFiles.NONE)
                .generate(Optional.of(scenario).filter(name -> !name.isEmpty()), this::adjusted);
    }

    private Study adjusted(Study study) {
        if (!seed.isEmpty() && study.sweepsSeed()) {
            throw new InputException(file, "the launch configuration's seed cannot replace a swept seed; clear it");
        }
        Study seeded = seed.isEmpty() ? study : study.withSeed(Long.parseLong(seed));
        return point.isEmpty() ? seeded : SinglePoint.of(seeded, point, file);
    }

    /** One point gets a folder of its own, so that the whole study's results stay. */
    FinishedRun run(SimJson document, StudyProgress progress) throws IOException {
        Path target = path().resolveSibling(folder.isEmpty() ? "results" : folder)
                .resolve(document.study().name() + (point.isEmpty() ? "" : "-point"))
                .normalize();
        int count = threads.isEmpty() ? Runtime.getRuntime().availableProcessors() : Integer.parseInt(threads);
        return FinishedRun.finished(
                target, StudyRunner.run(document, Destinations.of(target, path()), count, progress), path());
    }
}
