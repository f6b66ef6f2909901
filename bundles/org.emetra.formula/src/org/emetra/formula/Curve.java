package org.emetra.formula;

/** A function given by a table or a fit, not by a formula. It must be stateless: threads share it. */
public interface Curve {
    /** How a printed formula calls it. */
    String name();

    /** NaN outside its domain. */
    double value(double x);

    /**
     * The derivative at x, on which the uncertainty rests.
     *
     * @param order 1, 2 or 3; the second-order uncertainty needs the last two
     */
    double derivative(double x, int order);
}
