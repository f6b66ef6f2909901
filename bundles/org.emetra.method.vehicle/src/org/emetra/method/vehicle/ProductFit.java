package org.emetra.method.vehicle;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The least-squares fit of y = Y·(1 + a1·x + a2·x²)·(1 + b1·m + b2·m²), where x and m are the relative distances from
 * the rated speed and torque (10, 11).
 *
 * @param coefficients Y, a1, a2, b1, b2
 * @param scatter the standard deviation of the residuals
 * @param root a matrix whose product with its transpose is the coefficients' covariance
 * @param influence how far each coefficient moves when each y moves by one
 */
record ProductFit(double[] coefficients, double scatter, double[][] root, double[][] influence) {
    static final int COEFFICIENTS = 5;

    /** A product of two curves may have several minima, so the search starts from several shapes over the load. */
    private static final double[][] STARTS = {{0, 0}, {1, 0}, {2, 1}, {3, 3}, {-1, 0}};

    private static final double WORST_CONDITION = 1e6;
    private static final int MOST_STEPS = 2000;

    /** For a quantity that is zero throughout, or that is not known. */
    static ProductFit zero(int points) {
        return new ProductFit(
                new double[COEFFICIENTS], 0, new double[COEFFICIENTS][COEFFICIENTS], new double[COEFFICIENTS][points]);
    }

    /** Empty if the points do not determine the coefficients. There must be more points than coefficients. */
    static Optional<ProductFit> of(double[] x, double[] m, double[] y) {
        double size = Arrays.stream(y).map(Math::abs).max().orElse(0);
        if (size == 0) {
            return Optional.of(zero(y.length));
        }
        double[] scaled = Arrays.stream(y).map(value -> value / size).toArray();
        return Stream.of(STARTS)
                .flatMap(start -> search(x, m, scaled, start).stream())
                .min(Comparator.comparingDouble(LeastSquaresOptimizer.Optimum::getCost))
                .flatMap(best -> described(best, size));
    }

    private static Optional<LeastSquaresOptimizer.Optimum> search(double[] x, double[] m, double[] y, double[] start) {
        try {
            return Optional.of(new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(1e-15)
                    .optimize(new LeastSquaresBuilder()
                            .model(
                                    c -> IntStream.range(0, y.length)
                                            .mapToDouble(i -> value(c, x[i], m[i]))
                                            .toArray(),
                                    c -> IntStream.range(0, y.length)
                                            .mapToObj(i -> slopes(c, x[i], m[i]))
                                            .toArray(double[][]::new))
                            .target(y)
                            .start(new double[] {1, 0, 0, start[0], start[1]})
                            .maxEvaluations(MOST_STEPS)
                            .maxIterations(MOST_STEPS)
                            .build()));
        } catch (MathIllegalStateException noMinimumFromHere) {
            return Optional.empty();
        }
    }

    private static Optional<ProductFit> described(LeastSquaresOptimizer.Optimum best, double size) {
        SingularValueDecomposition parts = new SingularValueDecomposition(best.getJacobian());
        if (!(parts.getConditionNumber() < WORST_CONDITION)) {
            return Optional.empty();
        }
        double scatter = size * best.getCost() / Math.sqrt(best.getResiduals().getDimension() - COEFFICIENTS);
        double[] coefficients = best.getPoint().toArray();
        coefficients[0] *= size;
        RealMatrix perUnit = MatrixUtils.createRealDiagonalMatrix(
                        new double[] {1, 1 / size, 1 / size, 1 / size, 1 / size})
                .multiply(parts.getV())
                .multiply(MatrixUtils.createRealDiagonalMatrix(Arrays.stream(parts.getSingularValues())
                        .map(each -> 1 / each)
                        .toArray()));
        return Optional.of(new ProductFit(
                coefficients,
                scatter,
                perUnit.scalarMultiply(scatter).getData(),
                perUnit.multiply(parts.getUT()).getData()));
    }

    private static double curve(double linear, double square, double at) {
        return 1 + linear * at + square * at * at;
    }

    private static double value(double[] c, double x, double m) {
        return c[0] * curve(c[1], c[2], x) * curve(c[3], c[4], m);
    }

    private static double[] slopes(double[] c, double x, double m) {
        double ofSpeed = curve(c[1], c[2], x);
        double ofTorque = curve(c[3], c[4], m);
        return new double[] {
            ofSpeed * ofTorque, c[0] * x * ofTorque, c[0] * x * x * ofTorque, c[0] * ofSpeed * m, c[0] * ofSpeed * m * m
        };
    }

    double at(double x, double m) {
        return value(coefficients, x, m);
    }

    double slopeBySpeed(double x, double m) {
        double[] c = coefficients;
        return c[0] * (c[1] + 2 * c[2] * x) * curve(c[3], c[4], m);
    }

    double slopeByTorque(double x, double m) {
        double[] c = coefficients;
        return c[0] * curve(c[1], c[2], x) * (c[3] + 2 * c[4] * m);
    }
}
