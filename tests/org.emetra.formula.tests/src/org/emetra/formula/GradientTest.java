package org.emetra.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.emetra.formula.graph.Binary;
import org.emetra.formula.graph.Graph;
import org.emetra.formula.graph.Unary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Derivatives against central differences of the values. */
class GradientTest {
    private static void assertMatchesDifferences(Term result, Term input) {
        double step = 1e-6;
        Gradient gradient = new Gradient(result);
        for (int out = 0; out < result.size(); out++) {
            gradient.at(out);
            for (int row = 0; row < input.size(); row++) {
                double difference = (moved(result, input, row, step).value(out)
                                - moved(result, input, row, -step).value(out))
                        / (2 * step);
                assertEquals(
                        difference,
                        gradient.by(input).get(row),
                        1e-5 * (1 + Math.abs(difference) + Math.abs(result.value(out))),
                        result::toString);
            }
        }
    }

    private static Term moved(Term result, Term input, int row, double step) {
        double[] values = input.values();
        values[row] += step;
        return Graph.substitute(result, Map.of(input, input.isColumn() ? Term.column(values) : Term.of(values[0])));
    }

    @ParameterizedTest
    @EnumSource(Unary.class)
    void ofEachFunction(Unary function) {
        Term x = Term.inputColumn("x", "1", 0.2, 0.7);
        assertMatchesDifferences(x.apply(function), x);
    }

    @ParameterizedTest
    @EnumSource(Binary.class)
    void ofEachOperation(Binary function) {
        Term x = Term.inputColumn("x", "1", 0.4, 2.5);
        Term y = Term.input("y", "1", 1.3);
        assertMatchesDifferences(x.combine(function, y), x);
        assertMatchesDifferences(x.combine(function, y), y);
    }

    @Test
    void ofRandomGraphs() {
        Random random = new Random(3);
        for (int trial = 0; trial < 200; trial++) {
            Term x = Term.inputColumn("x", "1", random.doubles(3, 0.5, 2).toArray());
            Term y = Term.input("y", "1", random.nextDouble(0.5, 2));
            List<Term> pool = new ArrayList<>(List.of(x, y));
            for (int step = 0; step < 8; step++) {
                pool.add(grow(pool.getLast(), pool.get(random.nextInt(pool.size())), random));
            }
            assertMatchesDifferences(pool.getLast(), x);
            assertMatchesDifferences(pool.getLast(), y);
        }
    }

    private static Term grow(Term last, Term other, Random random) {
        return switch (random.nextInt(8)) {
            case 0 -> last.plus(other);
            case 1 -> last.times(other).sqrt();
            case 2 -> last.over(other.plus(1));
            case 3 -> last.repeat(3).sum();
            case 4 -> last.repeat(3).sumBy(new int[] {0, 1, 0}, 2).rows(1, 1, 0);
            case 5 -> last.times(Term.column(1, 1.1, 1.2)).highest();
            case 6 -> Term.choose(other.minus(1.2345), last, other.times(2));
            default -> last.named("n", "1");
        };
    }

    @Test
    void aBranchNotTakenCannotSpoilTheSlope() {
        Term x = Term.input("x", "1", -4);
        assertEquals(2, Gradient.of(Term.choose(x, x.sqrt(), x.times(2)), 0, x, 0));
        assertEquals(-8, Gradient.of(x.pow(2), 0, x, 0));
    }
}
