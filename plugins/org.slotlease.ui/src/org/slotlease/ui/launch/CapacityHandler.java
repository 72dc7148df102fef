package org.slotlease.ui.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.slotlease.study.plan.Study;
import org.slotlease.study.run.CapacityRunner;
import org.slotlease.study.run.StudyProgress;
import org.slotlease.study.tune.Capacity;
import org.slotlease.ui.support.Browsers;
import org.slotlease.ui.support.Messages;

/** What {@code slotlease capacity} does. */
public final class CapacityHandler extends ScenarioHandler {
    private static final int MOST_LISTED = 12;

    public CapacityHandler() {
        super("Capacity", "Finding the capacity of");
    }

    @Override
    String work(Study study, Path file, StudyProgress progress) throws IOException {
        Path page = resultsBeside(file).resolve(CapacityRunner.pageName(study));
        List<Capacity> capacities = CapacityRunner.run(
                study,
                file.getFileName().toString(),
                Destinations.of(page, file),
                Runtime.getRuntime().availableProcessors(),
                progress);
        Messages.onUiThread(() -> Browsers.open(page, "Capacity of " + study.name()));
        return "The capacity of " + study.name() + " is in " + file.getParent().relativize(page)
                + ".\n\nThe largest factor on the traffic at which the expectations hold:\n"
                + capacities.stream()
                        .limit(MOST_LISTED)
                        .map(capacity -> capacity.design() + ": " + capacity.text())
                        .collect(Collectors.joining("\n"));
    }
}
