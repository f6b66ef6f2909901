package org.emetra.uncertainty.engine;

import org.apache.commons.math3.special.Erf;
import org.emetra.formula.Curve;

/** Maps a standard normal number to the same quantile of a trapezoid from -1 to 1, whose top is beta of its base. */
record NormalToTrapezoid(double beta) implements Curve {
    @Override
    public String name() {
        return "trapezoid";
    }

    @Override
    public double value(double normal) {
        double bothTails = Erf.erfc(Math.abs(normal) / Math.sqrt(2));
        double onTop = (1 - bothTails) * (1 + beta) / 2;
        return Math.copySign(onTop <= beta ? onTop : 1 - Math.sqrt(bothTails * (1 - beta * beta)), normal);
    }

    @Override
    public double derivative(double x, int order) {
        throw new UnsupportedOperationException("It is only sampled");
    }
}
