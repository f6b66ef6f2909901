package org.emetra.method.inventory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.emetra.formula.Term;

/** The emission of every row, as terms. */
final class Emissions {
    /** A part's inputs, and their product in tonnes. */
    private record Product(Part part, List<Term> inputs, Term emission) {}

    private final List<Product> products = new ArrayList<>();
    private final double[] values;

    Emissions(Inventory table) {
        List<Part> parts = Part.split(table);
        Factors.requireEachIdInOnePart(table, parts);
        values = new double[table.in().rows()];
        for (Part part : parts) {
            List<Term> inputs = new ArrayList<>(List.of(Factors.input(table, part)));
            part.form().activity.forEach(column -> inputs.add(Activity.input(table, part, column)));
            Term emission = part.form().emission(inputs, part.factorUnit(), part.activityUnit());
            products.add(new Product(part, inputs, emission));
            for (int i = 0; i < part.size(); i++) {
                values[part.rows()[i]] = emission.value(i);
            }
        }
    }

    /** A sum for each group, given the group of each row of the table. */
    Term sumBy(int[] groups, int count) {
        return products.stream()
                .map(each -> each.emission()
                        .sumBy(
                                products.size() == 1
                                        ? groups
                                        : Rows.pick(groups, each.part().rows()),
                                count))
                .reduce(Term::plus)
                .orElseThrow();
    }

    /** In tonnes. */
    double value(int row) {
        return values[row];
    }

    /** The part that an input belongs to. */
    Part partOf(Term input) {
        return productOf(input).part();
    }

    /** For each row of an input, the derivative of its emission: the product of the other inputs. */
    IntToDoubleFunction slopesBy(Term input) {
        Product product = productOf(input);
        Term[] others = product.inputs().stream().filter(each -> each != input).toArray(Term[]::new);
        double toTonnes =
                product.part().factorUnit().times(product.part().activityUnit()).factorTo(Part.TONNE);
        return i -> {
            double slope = toTonnes;
            for (Term other : others) {
                slope *= other.value(i);
            }
            return slope;
        };
    }

    private Product productOf(Term input) {
        return products.stream()
                .filter(each -> each.inputs().contains(input))
                .findFirst()
                .orElseThrow();
    }
}
