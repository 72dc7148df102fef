package org.slotlease.ui.views;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.slotlease.ui.support.Widgets;

/** A slider over a run's time, and a button that plays all of it in about half a minute. */
final class MovementPlayer {
    private static final int STEPS = 600;
    private static final int STEP_MILLISECONDS = 50;

    private final Composite bar;
    private final Button play;
    private final Scale slider;
    private final Runnable onChange;
    private final Runnable step = this::step;
    private boolean playing;

    MovementPlayer(Composite toolbar, Runnable onChange) {
        this.onChange = onChange;
        bar = Widgets.labelled(toolbar, "Time");
        slider = new Scale(bar, SWT.HORIZONTAL);
        slider.setMaximum(STEPS);
        slider.setPageIncrement(STEPS / 20);
        slider.setLayoutData(new RowData(200, SWT.DEFAULT));
        slider.addListener(SWT.Selection, event -> onChange.run());
        play = Widgets.button(bar, SWT.PUSH, "Play", this::toggle);
        offer(false);
    }

    /** Only a network that changes has anything to play. */
    void offer(boolean changes) {
        Widgets.setShown(bar, changes);
        if (!changes) {
            setPlaying(false);
            slider.setSelection(0);
        }
    }

    /** Of the run, from 0 to 1. */
    double share() {
        return (double) slider.getSelection() / STEPS;
    }

    private void toggle() {
        if (!playing && slider.getSelection() == STEPS) {
            slider.setSelection(0);
        }
        setPlaying(!playing);
    }

    private void setPlaying(boolean on) {
        playing = on;
        play.setText(on ? "Pause" : "Play");
        play.requestLayout();
        play.getDisplay().timerExec(on ? STEP_MILLISECONDS : -1, step);
    }

    private void step() {
        if (slider.isDisposed()) {
            return;
        }
        slider.setSelection(slider.getSelection() + 1);
        onChange.run();
        if (slider.getSelection() == STEPS) {
            setPlaying(false);
        } else {
            slider.getDisplay().timerExec(STEP_MILLISECONDS, step);
        }
    }
}
