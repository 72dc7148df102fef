package org.slotlease.ui.launch;

import java.io.IOException;
import java.nio.file.Path;
import org.slotlease.study.plan.Study;
import org.slotlease.study.run.StudyProgress;
import org.slotlease.study.run.TuningRunner;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.tune.Tuner;
import org.slotlease.ui.support.Browsers;
import org.slotlease.ui.support.Messages;

/** What {@code slotlease tune} does. */
public final class TuneHandler extends ScenarioHandler {
    public TuneHandler() {
        super("Tune", "Tuning");
    }

    @Override
    String work(Study study, Path file, StudyProgress progress) throws IOException {
        Path page = resultsBeside(file).resolve(TuningRunner.pageName(study));
        Tuner.Tuning tuning = TuningRunner.run(
                study,
                file.getFileName().toString(),
                Destinations.of(page, file),
                Runtime.getRuntime().availableProcessors(),
                progress);
        Messages.onUiThread(() -> Browsers.open(page, "Tuning " + study.name()));
        return tuning.choice()
                        .map(choice -> "The lowest loss that keeps the expectations true: " + choice.text())
                        .orElse("No setting keeps the expectations true.")
                + "\n\n" + Numbers.counted(tuning.tried().size(), "setting") + " tried. The report is "
                + file.getParent().relativize(page) + ".";
    }
}
