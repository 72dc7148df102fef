package org.slotlease.ui.launch;

import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut2;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Places;

/** Run As > SlotLease Simulation. It reuses the file's launch configuration, or makes the first. */
public final class Shortcut implements ILaunchShortcut2 {
    @Override
    public void launch(ISelection selection, String mode) {
        launchFile(((IStructuredSelection) selection).getFirstElement(), mode);
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        launchFile(editor.getEditorInput(), mode);
    }

    // The Run button passes over a plain shortcut for a file outside the workspace. Null leaves each choice to Eclipse.

    @Override
    public ILaunchConfiguration[] getLaunchConfigurations(ISelection selection) {
        return null;
    }

    @Override
    public ILaunchConfiguration[] getLaunchConfigurations(IEditorPart editor) {
        return null;
    }

    @Override
    public IResource getLaunchableResource(ISelection selection) {
        return null;
    }

    @Override
    public IResource getLaunchableResource(IEditorPart editor) {
        return null;
    }

    private static void launchFile(Object element, String mode) {
        Optional.ofNullable(Adapters.adapt(element, IResource.class))
                .map(resource -> resource.getFullPath().toString())
                .or(() -> Places.pathOfElement(element).map(Object::toString))
                .ifPresent(file -> Background.command(
                        "Run",
                        monitor -> configurationFor(file),
                        configuration -> DebugUITools.launch(configuration, mode)));
    }

    private static ILaunchConfiguration configurationFor(String file) throws CoreException {
        ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
        ILaunchConfigurationType type = launches.getLaunchConfigurationType(LaunchRequest.TYPE);
        for (ILaunchConfiguration known : launches.getLaunchConfigurations(type)) {
            if (LaunchRequest.of(known).file().equals(file)) {
                return known;
            }
        }
        ILaunchConfigurationWorkingCopy made = type.newInstance(
                null,
                launches.generateLaunchConfigurationName(
                        IPath.fromOSString(file).lastSegment()));
        LaunchRequest.of(file).storeIn(made);
        return made.doSave();
    }
}
