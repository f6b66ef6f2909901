package org.emetra.uncertainty.engine;

import org.emetra.formula.Curve;
import org.emetra.formula.graph.Unary;

/** A function's value and first three derivatives at a point. */
final class Derivatives {
    private Derivatives() {}

    static double[] of(Unary function, double x) {
        double y = function.apply(x);
        double d = function.slope(x, y);
        return switch (function) {
            case NEGATE -> new double[] {y, d, 0, 0};
            case ABS -> new double[] {y, d, x == 0 ? Double.NaN : 0, 0};
            case SQRT -> new double[] {y, d, -d / (2 * x), 3 * d / (4 * x * x)};
            case CBRT -> new double[] {y, d, -2 * d / (3 * x), 10 * d / (9 * x * x)};
            case EXP -> new double[] {y, y, y, y};
            case LN, LOG10 -> new double[] {y, d, -d / x, 2 * d / (x * x)};
            case SIN, COS -> new double[] {y, d, -y, -d};
            case TAN -> new double[] {y, d, 2 * y * d, 2 * d * (1 + 3 * y * y)};
            case ASIN, ACOS -> new double[] {y, d, x * d * d * d, (1 + 2 * x * x) * Math.pow(d, 5)};
            case ATAN -> new double[] {y, d, -2 * x * d * d, (6 * x * x - 2) * d * d * d};
            case SINH, COSH -> new double[] {y, d, y, d};
            case TANH -> new double[] {y, d, -2 * y * d, 2 * d * (3 * y * y - 1)};
        };
    }

    static double[] ofPower(double x, double exponent) {
        double[] derivatives = new double[4];
        double factor = 1;
        for (int order = 0; order < derivatives.length && factor != 0; order++) {
            derivatives[order] = factor * Math.pow(x, exponent - order);
            factor *= exponent - order;
        }
        return derivatives;
    }

    static double[] of(Curve curve, double x) {
        return new double[] {curve.value(x), curve.derivative(x, 1), curve.derivative(x, 2), curve.derivative(x, 3)};
    }
}
