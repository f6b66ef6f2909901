package org.emetra.picture;

/**
 * The colours of a picture, by role. Paper and files use {@link #LIGHT}.
 *
 * @param muted secondary text, which is still readable
 * @param faint grid lines, never text
 */
public record Palette(Colour background, Colour ink, Colour muted, Colour faint, Colour accent, Colour warning) {
    public static final Palette LIGHT = new Palette(
            Colour.WHITE,
            new Colour(0x1f2328),
            new Colour(0x6e7781),
            new Colour(0xd8dee4),
            new Colour(0x1b5e9e),
            new Colour(0xa85400));
    public static final Palette DARK = new Palette(
            new Colour(0x1e2125),
            new Colour(0xe6e9ed),
            new Colour(0x939ca6),
            new Colour(0x3b424a),
            new Colour(0x6cb2f5),
            new Colour(0xf0a94e));
}
