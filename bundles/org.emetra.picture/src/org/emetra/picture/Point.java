package org.emetra.picture;

/** A place in a scene: x grows to the right and y downwards. */
public record Point(double x, double y) {

    public Point moved(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }
}
