package org.emetra.method.vehicle;

import org.emetra.formula.Curve;

/** 0 below 0, 1 from 1 on, and its argument between. Unlike min and max, it gives a corner the slope of one side. */
record Ramp() implements Curve {
    @Override
    public String name() {
        return "ramp";
    }

    @Override
    public double value(double x) {
        return Math.clamp(x, 0, 1);
    }

    @Override
    public double derivative(double x, int order) {
        return order == 1 && x >= 0 && x < 1 ? 1 : 0;
    }
}
