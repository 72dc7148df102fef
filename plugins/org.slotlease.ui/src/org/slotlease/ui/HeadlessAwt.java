package org.slotlease.ui;

import java.util.Properties;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * Keeps our pictures from hanging an Eclipse on macOS. They are drawn with AWT, which unless it is headless waits for
 * the main thread, and SWT has that. Our own start scripts say so, but an Eclipse that we were installed into does not.
 */
public final class HeadlessAwt implements BundleActivator {
    private static final String HEADLESS = "java.awt.headless";

    @Override
    public void start(BundleContext context) {
        requireOn(Platform.getOS(), System.getProperties());
    }

    @Override
    public void stop(BundleContext context) {
        // AWT reads the property once, so there is nothing to undo.
    }

    /** It holds for every plug-in and forbids Swing's windows, so other systems and a user's own choice are spared. */
    public static void requireOn(String system, Properties properties) {
        if (system.equals(Platform.OS_MACOSX)) {
            properties.putIfAbsent(HEADLESS, "true");
        }
    }
}
