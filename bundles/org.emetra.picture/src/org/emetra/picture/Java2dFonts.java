package org.emetra.picture;

import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/** The typeface for Java 2D, which is loaded only by those who draw with it. */
final class Java2dFonts {
    private static final java.awt.Font REGULAR = load(false);
    private static final java.awt.Font BOLD = load(true);

    private Java2dFonts() {}

    static java.awt.Font of(Font font) {
        return (font.bold() ? BOLD : REGULAR).deriveFont((float) font.size());
    }

    static void register() {
        GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(REGULAR);
        GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(BOLD);
    }

    private static java.awt.Font load(boolean bold) {
        // Only SWT opens windows, and a DISPLAY that leads nowhere must not stop a picture.
        System.setProperty("java.awt.headless", "true");
        try {
            return java.awt.Font.createFont(
                    java.awt.Font.TRUETYPE_FONT, new ByteArrayInputStream(Typeface.bytes(bold)));
        } catch (FontFormatException | IOException failure) {
            throw new IllegalStateException("Java cannot load " + Typeface.fileName(bold), failure);
        }
    }
}
