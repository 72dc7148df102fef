package org.slotlease.ui.results;

import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.slotlease.ui.support.Widgets;

/** The running simulation's progress, with a button to cancel it. It takes no room while nothing runs. */
final class ProgressStrip {
    private static final int STEPS = 1000;

    private final Composite strip;
    private final Label label;
    private final ProgressBar bar;
    private final Set<Job> jobs = new LinkedHashSet<>();

    ProgressStrip(Composite parent) {
        strip = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(strip);
        label = new Label(strip, SWT.NONE);
        bar = new ProgressBar(strip, SWT.SMOOTH);
        bar.setMaximum(STEPS);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(bar);
        Widgets.button(
                strip, SWT.PUSH, "Cancel", () -> jobs.stream().findFirst().ifPresent(Job::cancel));
        setShown(false);
    }

    /** Of several simulations it shows the oldest. */
    void show(Job job, String text, double share) {
        jobs.add(job);
        if (jobs.iterator().next() == job) {
            Widgets.setText(label, text);
            bar.setSelection((int) (share * STEPS));
            setShown(true);
        }
    }

    void end(Job job) {
        jobs.remove(job);
        setShown(!jobs.isEmpty());
    }

    private void setShown(boolean shown) {
        if (strip.getVisible() != shown) {
            GridDataFactory.fillDefaults().grab(true, false).exclude(!shown).applyTo(strip);
            strip.setVisible(shown);
            strip.requestLayout();
        }
    }
}
