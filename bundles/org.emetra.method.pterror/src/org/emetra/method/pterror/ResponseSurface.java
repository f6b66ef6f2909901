package org.emetra.method.pterror;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * The least-squares quadratic through a field on an even grid, in factors x and y coded from −1 to 1.
 *
 * @param coefficients of 1, x, y, x·y, x² and y²
 * @param deviation the most that it misses the field by
 */
record ResponseSurface(List<Double> coefficients, double deviation) {

    /** On such a grid the terms are orthogonal once the squares are centred, so each coefficient is a projection. */
    static ResponseSurface fit(double[][] field) {
        double meanX2 = meanSquare(field[0].length);
        double meanY2 = meanSquare(field.length);
        double byX = project(field, (x, y) -> x);
        double byY = project(field, (x, y) -> y);
        double byXy = project(field, (x, y) -> x * y);
        double byX2 = project(field, (x, y) -> x * x - meanX2);
        double byY2 = project(field, (x, y) -> y * y - meanY2);
        double centre = project(field, (x, y) -> 1) - byX2 * meanX2 - byY2 * meanY2;
        double deviation = 0;
        for (int j = 0; j < field.length; j++) {
            for (int i = 0; i < field[j].length; i++) {
                double x = coded(i, field[j].length);
                double y = coded(j, field.length);
                double fitted = centre + byX * x + byY * y + byXy * x * y + byX2 * x * x + byY2 * y * y;
                deviation = Math.max(deviation, Math.abs(fitted - field[j][i]));
            }
        }
        return new ResponseSurface(List.of(centre, byX, byY, byXy, byX2, byY2), deviation);
    }

    private static double project(double[][] field, DoubleBinaryOperator term) {
        double along = 0;
        double norm = 0;
        for (int j = 0; j < field.length; j++) {
            for (int i = 0; i < field[j].length; i++) {
                double at = term.applyAsDouble(coded(i, field[j].length), coded(j, field.length));
                along += at * field[j][i];
                norm += at * at;
            }
        }
        return along / norm;
    }

    /** The mean of the squared codes of so many even steps. */
    private static double meanSquare(int steps) {
        return (steps + 1.0) / (3 * (steps - 1));
    }

    private static double coded(int step, int steps) {
        return 2.0 * step / (steps - 1) - 1;
    }
}
