package org.emetra.method.smoke;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.emetra.core.InputException;
import org.emetra.core.Language;
import org.emetra.core.Numbers;
import org.emetra.core.Range;
import org.emetra.core.Text;
import org.emetra.formula.Term;
import org.emetra.method.Chart;
import org.emetra.method.Model;
import org.emetra.method.Option;
import org.emetra.method.Parameter;
import org.emetra.method.Quantity;
import org.emetra.method.Readings;

/** Fits a polynomial with no constant term to the user's own pairs of readings on two scales. */
final class Refit {
    private static final Option FROM =
            scales("fit_from", Text.of("Fit a polynomial: from", "Підібрати поліном: зі шкали"));
    private static final Option TO = scales("fit_to", Text.of("Fit a polynomial: to", "Підібрати поліном: у шкалу"));
    private static final Quantity DEGREE = Quantity.whole(
                    "fit_degree", "1", Text.of("Degree of the fitted polynomial", "Степінь підібраного полінома"))
            .allowing(Range.between(1, 6))
            .withDefault(4);

    static final List<Parameter> SETTINGS = List.of(FROM, TO, DEGREE);

    private Refit() {}

    private static Option scales(String name, Text title) {
        Option option = Option.choice(name, title);
        for (Scale scale : Scale.values()) {
            option = option.or(scale.id(), scale.quantity.title());
        }
        return option;
    }

    static void state(Readings in, Model out, List<Scale> read, Map<Scale, Term> results) {
        if (!in.has(FROM) && !in.has(TO)) {
            return;
        }
        Optional<Scale> from =
                read.stream().filter(scale -> in.is(FROM, scale.id())).findFirst();
        Optional<Scale> to =
                read.stream().filter(scale -> in.is(TO, scale.id())).findFirst();
        if (from.isEmpty() || to.isEmpty() || from.equals(to)) {
            // Not thrown: a method that borrows a conversion, with readings replaced, has no use for the fit.
            out.afterwards(estimates -> {
                throw new InputException(
                        in.place(from.isEmpty() ? FROM : TO, -1),
                        Text.of(
                                "A fit needs readings on two different scales.",
                                "Для підбору потрібні покази за двома різними шкалами."),
                        Text.of(
                                "Set fit_from and fit_to to two smoke columns of the table.",
                                "Вкажіть у fit_from і fit_to два стовпці димності з таблиці."));
            });
            return;
        }
        Term x = Objects.requireNonNull(results.get(from.get()));
        Term y = Objects.requireNonNull(results.get(to.get()));
        if (x.isAvailable() && y.isAvailable() && in.get(DEGREE).isAvailable()) {
            fit(in, out, from.get(), to.get(), x.values(), y.values());
        }
    }

    private static void fit(Readings in, Model out, Scale from, Scale to, double[] x, double[] y) {
        double[] coefficients = leastSquares(x, y, degree(in, x));
        for (int i = 0; i < coefficients.length; i++) {
            Text title = Text.of("Fitted coefficient of x^{0}", "Підібраний коефіцієнт при x^{0}")
                    .with(i + 1);
            out.result(Quantity.whole("fit_a" + (i + 1), "1", title), Term.of(coefficients[i]));
        }
        Term observed = Term.column(y).named(to.id(), to.quantity.unit());
        Term fitted =
                PolynomialConversion.polynomial(coefficients, Term.column(x).named(from.id(), from.quantity.unit()));
        Term residual = out.result(
                Quantity.perRow("fit_residual", to.quantity.unit(), Text.of("Residual of the fit", "Залишок підбору")),
                observed.minus(fitted));
        if (observed.highest().value() > observed.lowest().value()) {
            Term spread = observed.minus(observed.sum().over(y.length)).pow(2).sum();
            out.result(
                    Quantity.whole("fit_r2", "1", Text.of("R² of the fit", "R² підбору")),
                    Term.of(1).minus(residual.pow(2).sum().over(spread)));
        }
        String setting = PolynomialConversion.settingName(from, to);
        if (PolynomialConversion.SETTINGS.stream().anyMatch(own -> own.name().equals(setting))) {
            out.note(Text.of(
                            "To convert with this fit, set smoke_conversion = polynomial and {0} = {1}",
                            "Щоб перераховувати за цим поліномом, задайте smoke_conversion = polynomial і {0} = {1}")
                    .with(
                            setting,
                            Arrays.stream(coefficients)
                                    .mapToObj(each -> Numbers.significant(each, 7, Language.ENGLISH))
                                    .collect(Collectors.joining("; "))));
        }
        out.afterwards(estimates -> charts(out, from, to, coefficients, observed, Term.column(x), residual));
    }

    private static int degree(Readings in, double[] x) {
        double degree = in.get(DEGREE).value();
        long distinct = Arrays.stream(x).filter(each -> each > 0).distinct().count();
        if (degree != Math.rint(degree) || distinct <= degree) {
            throw new InputException(
                    in.place(in.has(DEGREE) ? DEGREE : FROM, -1),
                    Text.of(
                                    "A polynomial of degree {0} cannot be fitted to {1} different readings above zero.",
                                    "Поліном степеня {0} не можна підібрати за такою кількістю різних додатних показів: {1}.")
                            .with(degree, distinct),
                    Text.of(
                            "Set fit_degree to a whole number below that count, or add readings.",
                            "Задайте у fit_degree ціле число, менше за цю кількість, або додайте покази."));
        }
        return (int) degree;
    }

    /** Solved over x scaled to 0…1, since the powers of a soot reading span twelve orders. */
    private static double[] leastSquares(double[] x, double[] y, int degree) {
        double largest = Arrays.stream(x).max().orElseThrow();
        double[][] powers = new double[x.length][degree];
        for (int row = 0; row < x.length; row++) {
            double scaled = x[row] / largest;
            Arrays.setAll(powers[row], i -> Math.pow(scaled, i + 1));
        }
        double[] solution = new SingularValueDecomposition(new Array2DRowRealMatrix(powers, false))
                .getSolver()
                .solve(new ArrayRealVector(y))
                .toArray();
        return IntStream.range(0, degree)
                .mapToDouble(i -> solution[i] / Math.pow(largest, i + 1))
                .toArray();
    }

    private static void charts(Model out, Scale from, Scale to, double[] coefficients, Term y, Term x, Term residual) {
        double largest = x.highest().value();
        double[] grid = new double[41];
        Arrays.setAll(grid, i -> largest * i / (grid.length - 1));
        List<Chart.Series> series = new ArrayList<>();
        series.add(new Chart.Series(
                Text.of("Fitted polynomial", "Підібраний поліном"),
                Chart.Style.LINE,
                grid,
                PolynomialConversion.polynomial(coefficients, Term.column(grid)).values()));
        ScaleCharts.modes(x, y).ifPresent(series::add);
        Chart.Axis along = Chart.Axis.of(from.quantity);
        out.chart(new Chart.Curves(
                "fit",
                Text.of("Polynomial fitted to the readings", "Поліном, підібраний за показами"),
                along,
                Chart.Axis.of(to.quantity),
                series));
        ScaleCharts.modes(x, residual)
                .ifPresent(points -> out.chart(new Chart.Curves(
                        "fit-residuals",
                        Text.of("Residuals of the fit", "Залишки підбору"),
                        along,
                        new Chart.Axis(Text.of("Read less fitted", "Показ мінус поліном"), to.quantity.unit()),
                        List.of(points))));
    }
}
