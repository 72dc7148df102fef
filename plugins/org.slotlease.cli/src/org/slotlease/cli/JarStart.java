package org.slotlease.cli;

import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;

/**
 * Starts {@code slotlease.jar}. JFreeChart is under the LGPL, so it comes from the {@code jfreechart.jar} beside it,
 * which a user may replace. A jar that was copied alone still works, with a spare that is otherwise off the class path.
 */
public final class JarStart {
    private JarStart() {}

    public static void main(String[] arguments) throws Throwable {
        if (JarStart.class.getResource("/org/jfree/chart/JFreeChart.class") != null) {
            Main.main(arguments);
            return;
        }
        URL[] classPath = {
            JarStart.class.getProtectionDomain().getCodeSource().getLocation(),
            JarStart.class.getResource("/spare-jfreechart/")
        };
        // Never closed, because the command needs it until the process ends.
        Thread.currentThread()
                .setContextClassLoader(new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader()));
        try {
            Class.forName(Main.class.getName(), true, Thread.currentThread().getContextClassLoader())
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) arguments);
        } catch (InvocationTargetException failure) {
            throw failure.getCause();
        }
    }
}
