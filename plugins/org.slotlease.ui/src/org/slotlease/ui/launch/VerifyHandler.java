package org.slotlease.ui.launch;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.OperationCanceledException;
import org.slotlease.engine.network.Network;
import org.slotlease.study.plan.Study;
import org.slotlease.study.run.StudyProgress;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.trace.Trace;
import org.slotlease.study.verify.UsualBounds;
import org.slotlease.study.verify.Verification;
import org.slotlease.ui.support.Messages;
import org.slotlease.ui.views.TimelineView;

/** What {@code slotlease verify} does within its default bounds. A collision opens in the Timeline view. */
public final class VerifyHandler extends ScenarioHandler {
    public VerifyHandler() {
        super("Verify", "Verifying");
    }

    @Override
    String work(Study study, Path file, StudyProgress progress) {
        String place = file.getFileName().toString();
        List<Network> networks = Verification.networksOf(study, place);
        long states = 0;
        for (int done = 0; done < networks.size(); done++) {
            progress.update((double) done / networks.size());
            Verification search = UsualBounds.search(networks.get(done), place);
            if (progress.isCancelled()) {
                throw new OperationCanceledException();
            } else if (search.collides()) {
                Trace trace = search.trace();
                Messages.onUiThread(() -> TimelineView.reveal().show("The collision in " + study.name(), trace));
                return study.name() + " can collide. The Timeline view shows how.\n\n"
                        + String.join("\n", search.story());
            }
            states += search.states();
        }
        return study.name() + ": no collision in " + Numbers.counted(states, "state") + " of "
                + Numbers.counted(networks.size(), "network") + ".\n\nThe search covered " + UsualBounds.text() + ".";
    }
}
