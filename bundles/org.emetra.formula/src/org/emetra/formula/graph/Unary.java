package org.emetra.formula.graph;

import java.util.Locale;

/** A function of one number, with its derivative. Angles are in radians. */
public enum Unary {
    NEGATE,
    ABS,
    SQRT,
    CBRT,
    EXP,
    LN,
    LOG10,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH;

    /** Its name in a formula. */
    public String symbol() {
        return this == NEGATE ? "-" : name().toLowerCase(Locale.ROOT);
    }

    public double apply(double x) {
        return switch (this) {
            case NEGATE -> -x;
            case ABS -> Math.abs(x);
            case SQRT -> Math.sqrt(x);
            case CBRT -> Math.cbrt(x);
            case EXP -> Math.exp(x);
            case LN -> Math.log(x);
            case LOG10 -> Math.log10(x);
            case SIN -> Math.sin(x);
            case COS -> Math.cos(x);
            case TAN -> Math.tan(x);
            case ASIN -> Math.asin(x);
            case ACOS -> Math.acos(x);
            case ATAN -> Math.atan(x);
            case SINH -> Math.sinh(x);
            case COSH -> Math.cosh(x);
            case TANH -> Math.tanh(x);
        };
    }

    /** The derivative at x, where the function's value is y. */
    public double slope(double x, double y) {
        return switch (this) {
            case NEGATE -> -1;
            case ABS -> Math.signum(x);
            case SQRT -> 0.5 / y;
            case CBRT -> 1 / (3 * y * y);
            case EXP -> y;
            case LN -> 1 / x;
            case LOG10 -> 1 / (x * Math.log(10));
            case SIN -> Math.cos(x);
            case COS -> -Math.sin(x);
            case TAN -> 1 + y * y;
            case ASIN -> 1 / Math.sqrt(1 - x * x);
            case ACOS -> -1 / Math.sqrt(1 - x * x);
            case ATAN -> 1 / (1 + x * x);
            case SINH -> Math.cosh(x);
            case COSH -> Math.sinh(x);
            case TANH -> 1 - y * y;
        };
    }
}
