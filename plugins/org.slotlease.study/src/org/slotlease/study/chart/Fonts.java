package org.slotlease.study.chart;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.font.FontRenderContext;

/** A chart measures its labels, so Java must have a font. */
public final class Fonts {
    public static final String ADVICE = "The charts could not be drawn. Java needs fonts for them: "
            + "on Debian, install fontconfig and fonts-dejavu-core.";

    private Fonts() {}

    /** Without fonts, Java 17 throws an error and Java 25 a bare exception. Callers get an error from both. */
    public static void require() {
        try {
            new Font(Font.SANS_SERIF, Font.PLAIN, 1).getStringBounds("0", new FontRenderContext(null, false, false));
        } catch (RuntimeException none) {
            throw new AWTError("Java finds no fonts: " + none.getMessage());
        }
    }
}
