package org.emetra.formula.graph;

/** A function of two numbers, with its partial derivatives. */
public enum Binary {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    POWER("^"),
    MIN("min"),
    MAX("max"),
    ATAN2("atan2");

    private final String symbol;

    Binary(String symbol) {
        this.symbol = symbol;
    }

    /** Its sign or name in a formula. */
    public String symbol() {
        return symbol;
    }

    public double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> Math.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case ATAN2 -> Math.atan2(a, b);
        };
    }

    /** The derivative by a. At a tie, min and max follow a. */
    public double leftSlope(double a, double b) {
        return switch (this) {
            case ADD, SUBTRACT -> 1;
            case MULTIPLY -> b;
            case DIVIDE -> 1 / b;
            case POWER -> b == 0 ? 0 : b * Math.pow(a, b - 1);
            case MIN -> a <= b ? 1 : 0;
            case MAX -> a >= b ? 1 : 0;
            case ATAN2 -> b / (a * a + b * b);
        };
    }

    /** The derivative by b. */
    public double rightSlope(double a, double b) {
        return switch (this) {
            case ADD -> 1;
            case SUBTRACT -> -1;
            case MULTIPLY -> a;
            case DIVIDE -> -a / b / b;
            case POWER -> a == 0 && b > 0 ? 0 : Math.pow(a, b) * Math.log(a);
            case MIN, MAX -> 1 - leftSlope(a, b);
            case ATAN2 -> -a / (a * a + b * b);
        };
    }
}
