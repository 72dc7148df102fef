package org.slotlease.ui.launch;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;

/** Starts the job for a launch configuration. */
public final class Launcher extends LaunchConfigurationDelegate {
    /** The job reads and checks the files itself. */
    @Override
    public boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return false;
    }

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        SimulationJob job = new SimulationJob(LaunchRequest.of(configuration));
        // A launch without a process would count as running for ever.
        job.addJobChangeListener(IJobChangeListener.onDone(
                done -> DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch)));
        job.schedule();
    }
}
