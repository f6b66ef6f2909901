package org.emetra.uncertainty;

import org.emetra.core.Text;

/** The shape of an error. Its size belongs to the {@link ErrorSource}. */
public sealed interface Distribution {

    /** Its name in files and in JSON. */
    default String id() {
        return switch (this) {
            case Normal normal -> "normal";
            case StudentT t -> "t";
            case Rectangular rectangular -> "rectangular";
            case Triangular triangular -> "triangular";
            case Arcsine arcsine -> "arcsine";
            case Trapezoidal trapezoidal -> "trapezoidal";
            case Curvilinear curvilinear -> "curvilinear";
            case Lognormal lognormal -> "lognormal";
        };
    }

    default Text title() {
        return switch (this) {
            case Normal normal -> Text.of("normal", "нормальний");
            case StudentT t -> Text.of("Student t", "Стьюдента");
            case Rectangular rectangular -> Text.of("rectangular", "рівномірний");
            case Triangular triangular -> Text.of("triangular", "трикутний");
            case Arcsine arcsine -> Text.of("arcsine", "арксинусний");
            case Trapezoidal trapezoidal -> Text.of("trapezoidal", "трапецієподібний");
            case Curvilinear curvilinear -> Text.of("curvilinear", "криволінійна трапеція");
            case Lognormal lognormal -> Text.of("lognormal", "логнормальний");
        };
    }

    /** The half-width over the standard uncertainty. A shape with no edge counts as two. */
    default double limitOverStandard() {
        return switch (this) {
            case Rectangular rectangular -> Math.sqrt(3);
            case Curvilinear curvilinear -> Math.sqrt(3);
            case Triangular triangular -> Math.sqrt(6);
            case Arcsine arcsine -> Math.sqrt(2);
            case Trapezoidal(double beta) -> Math.sqrt(6 / (1 + beta * beta));
            default -> 2;
        };
    }

    record Normal() implements Distribution {}

    /** The source's standard uncertainty is its scale. */
    record StudentT(double dof) implements Distribution {}

    record Rectangular() implements Distribution {}

    record Triangular() implements Distribution {}

    record Arcsine() implements Distribution {}

    /** @param beta the top over the base */
    record Trapezoidal(double beta) implements Distribution {}

    /** @param tolerance how far the half-width itself may be off, as a fraction of it */
    record Curvilinear(double tolerance) implements Distribution {}

    /** The input itself is lognormal, with these 2.5 and 97.5 % points in each of its rows. */
    record Lognormal(double[] low, double[] high) implements Distribution {
        private static final double Z_975 = 1.959963984540054;

        /** The mean of the logarithm. */
        public double mu(int row) {
            return (Math.log(low[row]) + Math.log(high[row])) / 2;
        }

        /** The standard deviation of the logarithm. */
        public double sigma(int row) {
            return Math.log(high[row] / low[row]) / (2 * Z_975);
        }

        public double standardDeviation(int row) {
            double variance = sigma(row) * sigma(row);
            return Math.exp(mu(row) + variance / 2) * Math.sqrt(Math.expm1(variance));
        }
    }
}
