package org.slotlease.dsl.ide.pictures;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.Map;

/** A strip of keys along the bottom of a picture. */
final class Legend {
    static final int HEIGHT = 22;

    private Legend() {}

    static void paint(Graphics2D graphics, Picture.Size size, Theme theme, int top, Map<String, Color> keys) {
        graphics.setColor(theme.paper());
        graphics.fillRect(0, top, size.width(), HEIGHT);
        int x = 8;
        for (Map.Entry<String, Color> key : keys.entrySet()) {
            graphics.setColor(key.getValue());
            graphics.fillRect(x, top + 6, 10, 10);
            graphics.setColor(theme.ink());
            graphics.drawString(key.getKey(), x + 14, top + 15);
            x += 26 + graphics.getFontMetrics().stringWidth(key.getKey());
        }
    }
}
