package org.emetra.method.smoke;

import org.emetra.method.Quantities;
import org.emetra.method.Quantity;

/** A scale that smoke is read on. Where several were read, the first of these is converted to the rest. */
enum Scale {
    OPACITY(Quantities.OPACITY, 0),
    ABSORPTION(Quantities.ABSORPTION, 1),
    HARTRIDGE(Quantities.HARTRIDGE, 0),
    BOSCH(Quantities.BOSCH, 2),
    SOOT(Quantities.SOOT, 3);

    final Quantity quantity;
    /** Its column in scales.csv. */
    final int column;

    Scale(Quantity quantity, int column) {
        this.quantity = quantity;
        this.column = column;
    }

    String id() {
        return quantity.name();
    }

    /** Whether light through the gas defines it, so that it follows from another such scale by an exact law. */
    boolean isOptical() {
        return this != BOSCH && this != SOOT;
    }

    /** The result on this scale, labelled where an empirical conversion made it. */
    Quantity result(boolean estimated) {
        return estimated ? quantity.asEstimate() : quantity;
    }
}
