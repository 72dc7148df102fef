package org.slotlease.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.Properties;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.slotlease.ui.HeadlessAwt;

class HeadlessAwtTest {
    private static final String HEADLESS = "java.awt.headless";

    private static Map<Object, Object> after(String system, Map<String, String> before) {
        Properties properties = new Properties();
        properties.putAll(before);
        HeadlessAwt.requireOn(system, properties);
        return Map.copyOf(properties);
    }

    @Test
    void onlyMacOsIsMadeHeadless() {
        assertEquals(Map.of(HEADLESS, "true"), after(Platform.OS_MACOSX, Map.of()));
        assertEquals(Map.of(), after(Platform.OS_LINUX, Map.of()));
        assertEquals(Map.of(), after(Platform.OS_WIN32, Map.of()));
    }

    @Test
    void aUsersChoiceStands() {
        assertEquals(Map.of(HEADLESS, "false"), after(Platform.OS_MACOSX, Map.of(HEADLESS, "false")));
    }

    @Test
    void itComesBeforeAnyOtherClassOfTheBundle() {
        Bundle bundle = FrameworkUtil.getBundle(HeadlessAwt.class);
        assertEquals(HeadlessAwt.class.getName(), bundle.getHeaders().get(Constants.BUNDLE_ACTIVATOR));
        assertEquals(Constants.ACTIVATION_LAZY, bundle.getHeaders().get(Constants.BUNDLE_ACTIVATIONPOLICY));
        assertEquals(Bundle.ACTIVE, bundle.getState());
    }
}
