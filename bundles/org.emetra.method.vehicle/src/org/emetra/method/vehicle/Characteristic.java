package org.emetra.method.vehicle;

import java.util.List;
import java.util.stream.IntStream;
import org.emetra.formula.Term;
import org.emetra.method.Model;
import org.emetra.method.Quantity;
import org.emetra.method.Readings;
import org.emetra.uncertainty.ErrorSource;

/**
 * One quantity of the engine over speed and torque, with the fit's coefficients as uncertain terms.
 *
 * <p>The five coefficients are correlated. They are built from five independent errors through a root of their
 * covariance, so that the fit is one line of a budget and not five that largely cancel. Each also follows the readings,
 * since an instrument's calibration moves every point alike and leaves no residual.
 */
record Characteristic(Quantity quantity, Term measured, Modes modes, ProductFit fit, List<Term> coefficients) {
    private static final List<String> NAMES = List.of("rated", "n1", "n2", "m1", "m2");

    static Characteristic of(Readings in, Model out, Quantity quantity, Term measured, Modes modes, ProductFit fit) {
        int rows = in.rows();
        double[] bySpeed = new double[rows];
        double[] byTorque = new double[rows];
        for (int row = 0; row < rows && modes.areKnown(); row++) {
            double x = modes.x(modes.speed.value(row));
            double m = modes.m(modes.torque.value(row));
            bySpeed[row] = fit.slopeBySpeed(x, m) / modes.ratedSpeed;
            byTorque[row] = fit.slopeByTorque(x, m) / modes.ratedTorque;
        }
        Term residual = measured.minus(Term.column(bySpeed).times(modes.speed))
                .minus(Term.column(byTorque).times(modes.torque));
        Term shift = residual.minus(Term.column(
                        IntStream.range(0, rows).mapToDouble(residual::value).toArray()))
                .named(quantity.name() + "_shift", quantity.unit());
        Term errors = Term.inputColumn(quantity.name() + "_fit", "1", new double[ProductFit.COEFFICIENTS]);
        if (shift.isAvailable() && rows > ProductFit.COEFFICIENTS) {
            out.error(ErrorSource.on(errors, "scatter about the fit", 1)
                    .perReading()
                    .type(ErrorSource.Type.A)
                    .dof(rows - ProductFit.COEFFICIENTS)
                    .build());
        }
        List<Term> coefficients = IntStream.range(0, ProductFit.COEFFICIENTS)
                .mapToObj(j -> Term.of(fit.coefficients()[j])
                        .plus(Term.column(fit.root()[j]).times(errors).sum())
                        .plus(Term.column(fit.influence()[j]).times(shift).sum())
                        .named(quantity.name() + "_" + NAMES.get(j), j == 0 ? quantity.unit() : "1"))
                .toList();
        return new Characteristic(quantity, measured, modes, fit, coefficients);
    }

    /** (10, 11) at relative distances from the rated point. It is never negative. */
    Term at(Term x, Term m, String suffix) {
        return coefficients
                .get(0)
                .times(curve(1, x))
                .times(curve(3, m))
                .max(Term.of(0))
                .named(quantity.name() + "_road" + suffix, quantity.unit());
    }

    private Term curve(int first, Term at) {
        return Term.of(1)
                .plus(coefficients.get(first).times(at))
                .plus(coefficients.get(first + 1).times(at.pow(2)));
    }

    boolean isKnown() {
        return coefficients.getFirst().isAvailable();
    }

    /** As fitted, so it may be negative. */
    double fitted(double speed, double torque) {
        return fit.at(modes.x(speed), modes.m(torque));
    }

    double residual(int row) {
        return measured.value(row) - fitted(modes.speed.value(row), modes.torque.value(row));
    }

    /** R²; NaN if the readings do not vary. */
    double explained() {
        double mean = measured.sum().value() / measured.size();
        double spread = measured.minus(mean).pow(2).sum().value();
        double left = fit.scatter() * fit.scatter() * (measured.size() - ProductFit.COEFFICIENTS);
        return spread > 1e-20 * mean * mean ? 1 - left / spread : Double.NaN;
    }
}
