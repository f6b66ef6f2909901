package org.emetra.picture;

/** How a line is drawn. Ends are cut square at their points, and corners are round. */
public record Pen(Colour colour, double width, boolean dashed) {

    public static Pen solid(Colour colour, double width) {
        return new Pen(colour, width, false);
    }

    public static Pen dashed(Colour colour, double width) {
        return new Pen(colour, width, true);
    }

    /** The length of a dash. */
    public double dash() {
        return 3 + 2 * width;
    }

    /** The length between two dashes. */
    public double gap() {
        return 2 + width;
    }
}
