package org.emetra.picture;

import java.util.List;

/**
 * A picture: shapes painted in order over a background. A unit is a CSS pixel, 1/96 of an inch at natural size.
 *
 * @param title says what it shows to those who cannot see it; it is not drawn
 */
public record Scene(String title, double width, double height, Colour background, List<Shape> shapes) {
    public Scene {
        shapes = List.copyOf(shapes);
    }

    /** The text of its labels, in painting order. */
    public List<String> texts() {
        return shapes.stream()
                .filter(Shape.Label.class::isInstance)
                .map(shape -> ((Shape.Label) shape).text())
                .toList();
    }
}
