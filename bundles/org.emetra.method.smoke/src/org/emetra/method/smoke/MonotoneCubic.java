package org.emetra.method.smoke;

import java.util.Arrays;
import org.emetra.formula.Curve;

/** A rising curve through given points (PCHIP, after Fritsch and Butland), continued along its slope at either end. */
final class MonotoneCubic implements Curve {
    private static final int MOST_STEPS = 100;
    /** As a part of the whole span. */
    private static final double BEND_STEP = 0.05;

    private final String name;
    private final double[] xs;
    private final double[] ys;
    private final double[] slopes;

    /** Both arrays must rise strictly, and hold at least three points. */
    MonotoneCubic(String name, double[] xs, double[] ys) {
        this.name = name;
        this.xs = xs.clone();
        this.ys = ys.clone();
        int last = xs.length - 1;
        slopes = new double[xs.length];
        for (int i = 1; i < last; i++) {
            double before = 2 * width(i) + width(i - 1);
            double after = width(i) + 2 * width(i - 1);
            slopes[i] = (before + after) / (before / secant(i - 1) + after / secant(i));
        }
        slopes[0] = endSlope(0, 1);
        slopes[last] = endSlope(last - 1, last - 2);
    }

    private double width(int piece) {
        return xs[piece + 1] - xs[piece];
    }

    private double secant(int piece) {
        return (ys[piece + 1] - ys[piece]) / width(piece);
    }

    private double endSlope(int outer, int inner) {
        double slope = ((2 * width(outer) + width(inner)) * secant(outer) - width(outer) * secant(inner))
                / (width(outer) + width(inner));
        return Math.max(0, slope);
    }

    /** The last knot at or below the value; -1 before the first. */
    private static int knot(double[] knots, double value) {
        int found = Arrays.binarySearch(knots, value + 0.0);
        return found >= 0 ? found : -found - 2;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public double value(double x) {
        return piece(x, false);
    }

    /**
     * The slope is exact. Higher derivatives are differences across several knots: those of a single piece follow the
     * rounding of the table, and would show a bend that the scale does not have.
     */
    @Override
    public double derivative(double x, int order) {
        if (order == 1) {
            return piece(x, true);
        }
        double step = BEND_STEP * (xs[xs.length - 1] - xs[0]);
        double before = value(x - step);
        double after = value(x + step);
        return order == 2
                ? (after - 2 * value(x) + before) / (step * step)
                : (value(x + 2 * step) - 2 * after + 2 * before - value(x - 2 * step)) / (2 * Math.pow(step, 3));
    }

    private double piece(double x, boolean slope) {
        int knot = knot(xs, x);
        int i = Math.max(0, knot);
        boolean inside = knot >= 0 && knot < xs.length - 1;
        double t = x - xs[i];
        double square = inside ? (3 * secant(i) - 2 * slopes[i] - slopes[i + 1]) / width(i) : 0;
        double cube = inside ? (slopes[i] + slopes[i + 1] - 2 * secant(i)) / (width(i) * width(i)) : 0;
        return slope ? slopes[i] + t * (2 * square + 3 * t * cube) : ys[i] + t * (slopes[i] + t * (square + t * cube));
    }

    /** Newton's steps within the piece, and bisection wherever one would leave it. */
    private double solve(double y) {
        int knot = knot(ys, y);
        if (knot < 0 || knot == ys.length - 1) {
            int end = Math.max(0, knot);
            return xs[end] + (y - ys[end]) / slopes[end];
        }
        double low = xs[knot];
        double high = xs[knot + 1];
        double x = low + (y - ys[knot]) / secant(knot);
        for (int step = 0; step < MOST_STEPS; step++) {
            double miss = value(x) - y;
            if (Math.abs(miss) <= 4 * Math.ulp(y)) {
                break;
            }
            low = miss < 0 ? x : low;
            high = miss > 0 ? x : high;
            double next = x - miss / derivative(x, 1);
            x = next > low && next < high ? next : (low + high) / 2;
        }
        return x;
    }

    Curve inverse(String inverseName) {
        return new Curve() {
            @Override
            public String name() {
                return inverseName;
            }

            @Override
            public double value(double y) {
                return solve(y);
            }

            @Override
            public double derivative(double y, int order) {
                double x = solve(y);
                double first = MonotoneCubic.this.derivative(x, 1);
                double second = MonotoneCubic.this.derivative(x, 2);
                return switch (order) {
                    case 1 -> 1 / first;
                    case 2 -> -second / Math.pow(first, 3);
                    default -> (3 * second * second - first * MonotoneCubic.this.derivative(x, 3)) / Math.pow(first, 5);
                };
            }
        };
    }
}
