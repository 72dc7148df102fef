package org.slotlease.study.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slotlease.study.chart.LabelledResults;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.plan.Expectation;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.ResultFiles;
import org.slotlease.study.results.ResultReader;
import org.slotlease.study.results.Results;
import org.slotlease.study.results.Verdict;
import org.slotlease.study.text.InputException;

/**
 * The results of one scenario, as a view holds them.
 *
 * @param source the scenario's file, if the run was started from it
 * @param replaced whether a later run has since taken over the folder
 */
public record FinishedRun(String label, Path folder, Results results, Optional<Path> source, boolean replaced) {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.ENGLISH);
    private static final AtomicInteger FINISHED = new AtomicInteger();
    private static final Pattern NUMBER = Pattern.compile(" #(\\d{1,9}) ");
    private static final int FOLDERS_SEARCHED = 4;

    public static FinishedRun finished(Path folder, Results results, Path source) {
        return new FinishedRun(
                results.study().name() + " #" + FINISHED.incrementAndGet() + " (" + CLOCK.format(LocalDateTime.now())
                        + ")",
                folder,
                results,
                Optional.of(source),
                false);
    }

    /** The runs that finish from now on get higher numbers than this one, which is from before a restart. */
    FinishedRun counted() {
        NUMBER.matcher(label)
                .results()
                .forEach(number -> FINISHED.accumulateAndGet(Integer.parseInt(number.group(1)), Math::max));
        return this;
    }

    /** A result folder, or a file in one, or the folder of several that {@code run --out} was given. */
    public static List<FinishedRun> open(Path place) throws IOException {
        Path folder =
                (Files.isRegularFile(place) ? place.toAbsolutePath().getParent() : place.toAbsolutePath()).normalize();
        List<Path> inside;
        try (Stream<Path> children = Files.list(folder)) {
            inside = children.filter(child -> isResultFolder(child)
                            && !child.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        }
        return (isResultFolder(folder) || inside.isEmpty() ? List.of(folder) : inside)
                .stream()
                        .map(each -> new FinishedRun(
                                each.subpath(Math.max(0, each.getNameCount() - 2), each.getNameCount())
                                        .toString(),
                                each,
                                ResultReader.read(each),
                                Optional.empty(),
                                false))
                        .toList();
    }

    private static boolean isResultFolder(Path folder) {
        return Files.isRegularFile(folder.resolve(ResultFiles.MANIFEST));
    }

    public boolean isSameAs(FinishedRun other) {
        return label.equals(other.label) && folder.equals(other.folder);
    }

    public FinishedRun asReplaced() {
        return new FinishedRun(label, folder, results, source, true);
    }

    /** Those that were run, which a precision may have raised. */
    public int replications(int point) {
        return results.estimate(point, Metrics.COLLISIONS).replications();
    }

    public LabelledResults design() {
        return new LabelledResults(label, results);
    }

    public Study study() {
        return results.study();
    }

    /** The file with an expect line: beside the source, else above the folder, else among the candidates. */
    public Optional<Path> fileOf(Expectation line, Collection<Path> candidates) {
        Stream<Path> above =
                Stream.iterate(folder, Objects::nonNull, Path::getParent).limit(FOLDERS_SEARCHED);
        return Stream.of(
                        source.stream().map(Path::getParent),
                        above,
                        candidates.stream().map(Path::getParent))
                .flatMap(Function.identity())
                .map(place -> place.resolve(line.file()).normalize())
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** The title of the verdicts, with their count. */
    public String tally() {
        List<Verdict> all = results.verdicts();
        long failed = all.stream().filter(verdict -> !verdict.passed()).count();
        return all.isEmpty()
                ? "Expectations"
                : failed == 0
                        ? "Expectations: all " + all.size() + " met"
                        : "Expectations: " + failed + " of " + all.size() + " FAILED";
    }

    /** One row for each of the results' verdicts, in their order. */
    public TableData verdicts() {
        return new TableData(
                List.of("Verdict", "Expectation", "At", "Mean", "Line"),
                results.verdicts().stream()
                        .map(verdict -> List.of(
                                TableData.TableCell.of(verdict.passed() ? "met" : "FAILED"),
                                TableData.TableCell.of(verdict.expectation().text()),
                                TableData.TableCell.of(study().label(verdict.point())),
                                new TableData.TableCell(
                                        verdict.measured(), verdict.estimate().mean()),
                                TableData.TableCell.of(verdict.expectation().file() + ":"
                                        + verdict.expectation().line())))
                        .toList());
    }

    /** A file of its folder. */
    public Path file(String name) {
        if (replaced) {
            throw new InputException(label, "a later run has replaced this one's " + name);
        }
        return folder.resolve(name);
    }
}
