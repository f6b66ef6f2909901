package org.emetra.ui.internal.charts;

import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

/** What one kind of chart puts on a pair of axes. */
interface Drawing {
    default double heightInLines() {
        return 19;
    }

    List<Legend.Entry> legend();

    /** Sets the ranges and titles, and adds any series of SWTChart's own. */
    void configure(Axes axes);

    /** Paints what SWTChart has no series for. */
    default void paint(GC gc, Axes axes) {}

    /** The tooltip for a point of the plot area; empty for none. */
    String describe(Point point, Axes axes);
}
