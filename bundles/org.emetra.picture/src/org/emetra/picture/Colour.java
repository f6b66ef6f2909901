package org.emetra.picture;

import java.util.HexFormat;

/** An opaque colour, as 0xRRGGBB. There is no transparency, so every output shows the same: use {@link #towards}. */
public record Colour(int rgb) {
    public static final Colour WHITE = new Colour(0xffffff);
    public static final Colour BLACK = new Colour(0x000000);

    public static Colour of(int red, int green, int blue) {
        return new Colour(red << 16 | green << 8 | blue);
    }

    public int red() {
        return rgb >> 16 & 0xff;
    }

    public int green() {
        return rgb >> 8 & 0xff;
    }

    public int blue() {
        return rgb & 0xff;
    }

    /** A mixture: this colour at 0, the other at 1. */
    public Colour towards(Colour other, double part) {
        return of(mix(red(), other.red(), part), mix(green(), other.green(), part), mix(blue(), other.blue(), part));
    }

    private static int mix(int from, int to, double part) {
        return Math.clamp(Math.round(from + (to - from) * part), 0, 255);
    }

    public String hex() {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }
}
