package org.emetra.method.vehicle;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProductFitTest {
    private static final double[] X =
            IntStream.range(0, 20).mapToDouble(i -> -0.2 * (i / 5)).toArray();
    private static final double[] M =
            IntStream.range(0, 20).mapToDouble(i -> -0.25 * (i % 5)).toArray();

    private static double[] product(double[] c) {
        return IntStream.range(0, X.length)
                .mapToDouble(
                        i -> c[0] * (1 + c[1] * X[i] + c[2] * X[i] * X[i]) * (1 + c[3] * M[i] + c[4] * M[i] * M[i]))
                .toArray();
    }

    @Test
    void recoversAnyKnownProduct() {
        Random random = new Random(10);
        for (int trial = 0; trial < 100; trial++) {
            double[] known = {
                random.nextDouble(0.1, 2000),
                random.nextDouble(-1, 1),
                random.nextDouble(0, 1),
                random.nextDouble(-2, 1),
                random.nextDouble(0, 3)
            };
            assertArrayEquals(
                    known, ProductFit.of(X, M, product(known)).orElseThrow().coefficients(), 1e-7);
        }
    }

    @Test
    void itsUncertaintyIsTheScatterOfRepeatedFits() {
        Random random = new Random(11);
        double[] exact = product(new double[] {100, 0.8, 0.1, 0.9, 0.2});
        double scatter = 0;
        double stated = 0;
        for (int trial = 0; trial < 400; trial++) {
            ProductFit fit = ProductFit.of(
                            X,
                            M,
                            Arrays.stream(exact)
                                    .map(y -> y + random.nextGaussian())
                                    .toArray())
                    .orElseThrow();
            scatter += Math.pow(fit.coefficients()[3] - 0.9, 2);
            stated += Arrays.stream(fit.root()[3]).map(each -> each * each).sum();
        }
        assertEquals(1, Math.sqrt(stated / scatter), 0.1);
    }

    @Test
    void refusesPointsAlongOneLineThatCannotTellSpeedFromTorque() {
        double[] line = {0, -0.1, -0.2, -0.3, -0.4, -0.5, -0.6};
        assertTrue(ProductFit.of(line, line, new double[] {5, 5, 5, 5, 5, 5, 5}).isEmpty());
    }
}
