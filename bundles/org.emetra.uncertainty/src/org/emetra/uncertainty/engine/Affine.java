package org.emetra.uncertainty.engine;

/** scale × (the value of a step) + offset. Constants ride along in this form, and so cost no steps of their own. */
record Affine(int step, double scale, double offset) {
    static final int NO_STEP = -1;

    static Affine constant(double value) {
        return new Affine(NO_STEP, 0, value);
    }

    boolean isConstant() {
        return step == NO_STEP;
    }

    Affine times(double factor) {
        return new Affine(step, isConstant() ? 0 : scale * factor, offset * factor);
    }

    Affine plus(double amount) {
        return new Affine(step, scale, offset + amount);
    }
}
