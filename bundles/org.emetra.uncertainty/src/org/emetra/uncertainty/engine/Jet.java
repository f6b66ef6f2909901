package org.emetra.uncertainty.engine;

import java.util.Arrays;

/**
 * A value with the derivatives that second order needs, by the independent standard errors that it rests on.
 *
 * @param errors their numbers, rising
 * @param curvature the second derivatives, row after row; empty for a linear function
 * @param third for each error i, the sum over j of ∂³f/∂i∂j²; empty for a linear function
 */
record Jet(double value, int[] errors, double[] slopes, double[] curvature, double[] third) {
    private static final double[] NONE = {};

    static Jet constant(double value) {
        return new Jet(value, new int[0], NONE, NONE, NONE);
    }

    static Jet error(int number) {
        return new Jet(0, new int[] {number}, new double[] {1}, NONE, NONE);
    }

    boolean isLinear() {
        return curvature.length == 0;
    }

    /** GUM 5.1.2, note. It can be negative. */
    double variance() {
        return dot(slopes, slopes) + dot(curvature, curvature) / 2 + dot(third, slopes);
    }

    Jet affine(double scale, double offset) {
        return scale == 1
                ? new Jet(value + offset, errors, slopes, curvature, third)
                : new Jet(
                        scale * value + offset,
                        errors,
                        scaled(slopes, scale),
                        scaled(curvature, scale),
                        scaled(third, scale));
    }

    Jet plus(Jet other) {
        Jet sum = blank(value + other.value, union(errors, other.errors), isLinear() && other.isLinear());
        sum.add(this, 1);
        sum.add(other, 1);
        return sum;
    }

    Jet times(Jet other) {
        Jet product = blank(value * other.value, union(errors, other.errors), false);
        product.add(this, other.value);
        product.add(other, value);
        product.addCross(this, other, 1);
        product.addCross(other, this, 1);
        return product;
    }

    /** The chain rule, given a function's value and first three derivatives here. */
    Jet through(double[] f) {
        Jet result = blank(f[0], errors, false);
        result.add(this, f[1]);
        result.addCross(this, this, f[2]);
        double steepness = f[3] * dot(slopes, slopes);
        for (int i = 0; i < slopes.length; i++) {
            result.third[i] += steepness * slopes[i];
        }
        return result;
    }

    private static Jet blank(double value, int[] errors, boolean linear) {
        int size = errors.length;
        return new Jet(
                value,
                errors,
                new double[size],
                linear ? NONE : new double[size * size],
                linear ? NONE : new double[size]);
    }

    private void add(Jet part, double weight) {
        int[] at = placesOf(part);
        for (int i = 0; i < at.length; i++) {
            slopes[at[i]] += weight * part.slopes[i];
            if (!part.isLinear()) {
                third[at[i]] += weight * part.third[i];
                for (int j = 0; j < at.length; j++) {
                    curvature[at[i] * errors.length + at[j]] += weight * part.curvature[i * at.length + j];
                }
            }
        }
    }

    /** Adds ∇x ∇yᵀ to the curvature, and (tr Hx) ∇y + 2 Hx ∇y to the third derivatives. */
    private void addCross(Jet x, Jet y, double weight) {
        int[] xAt = placesOf(x);
        int[] yAt = placesOf(y);
        double[] ySlopes = new double[errors.length];
        for (int j = 0; j < yAt.length; j++) {
            ySlopes[yAt[j]] = weight * y.slopes[j];
            for (int i = 0; i < xAt.length; i++) {
                curvature[xAt[i] * errors.length + yAt[j]] += x.slopes[i] * ySlopes[yAt[j]];
            }
        }
        double trace = 0;
        for (int i = 0; i < x.third.length; i++) {
            trace += x.curvature[i * xAt.length + i];
            for (int j = 0; j < xAt.length; j++) {
                third[xAt[i]] += 2 * x.curvature[i * xAt.length + j] * ySlopes[xAt[j]];
            }
        }
        for (int place : yAt) {
            third[place] += trace * ySlopes[place];
        }
    }

    private int[] placesOf(Jet part) {
        int[] places = new int[part.errors.length];
        for (int i = 0, place = 0; i < places.length; place++) {
            if (errors[place] == part.errors[i]) {
                places[i++] = place;
            }
        }
        return places;
    }

    private static int[] union(int[] first, int[] second) {
        int[] both = new int[first.length + second.length];
        int count = 0;
        for (int i = 0, j = 0; i < first.length || j < second.length; count++) {
            int a = i < first.length ? first[i] : Integer.MAX_VALUE;
            int b = j < second.length ? second[j] : Integer.MAX_VALUE;
            both[count] = Math.min(a, b);
            i += a <= b ? 1 : 0;
            j += b <= a ? 1 : 0;
        }
        return Arrays.copyOf(both, count);
    }

    private static double[] scaled(double[] numbers, double factor) {
        double[] scaled = new double[numbers.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = numbers[i] * factor;
        }
        return scaled;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
