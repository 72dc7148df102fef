package org.slotlease.ui.support;

import java.io.IOException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;

/** Work off the UI thread whose result is shown on it. Starting new work cancels the old, whose result is dropped. */
public final class Background {
    private final String name;
    private final Consumer<String> onFailure;
    private Job current;

    /** What runs in the background. */
    public interface Work<T> {
        T run(IProgressMonitor monitor) throws IOException, CoreException;
    }

    /** For a widget, with which the work ends. */
    public Background(String name, Widget owner, Consumer<String> onFailure) {
        this(name, onFailure);
        owner.addDisposeListener(event -> cancel());
    }

    private Background(String name, Consumer<String> onFailure) {
        this.name = name;
        this.onFailure = onFailure;
    }

    /** For a command, whose failure gets a dialog. */
    public static <T> void command(String name, Work<T> work, Consumer<T> show) {
        new Background(name, message -> Messages.show(name, message)).start(0, work, show);
    }

    public static void stopIfCancelled(IProgressMonitor monitor) {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
    }

    public void cancel() {
        if (current != null) {
            current.cancel();
            current = null;
        }
    }

    /** Called on the UI thread. */
    public <T> void start(long delayMilliseconds, Work<T> work, Consumer<T> show) {
        cancel();
        current = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    T result = work.run(monitor);
                    deliver(this, () -> show.accept(result));
                } catch (OperationCanceledException cancelled) {
                    return Status.CANCEL_STATUS;
                } catch (IOException | CoreException | RuntimeException | OutOfMemoryError failure) {
                    String message = Messages.describe(failure);
                    deliver(this, () -> onFailure.accept(message));
                }
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == Background.class;
            }
        };
        current.setSystem(true);
        current.schedule(delayMilliseconds);
    }

    private void deliver(Job job, Runnable action) {
        Messages.onUiThread(() -> {
            if (current == job) {
                action.run();
            }
        });
    }
}
