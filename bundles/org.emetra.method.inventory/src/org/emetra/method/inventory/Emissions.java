package org.emetra.method.inventory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.emetra.formula.Term;

/** The emission of every row, as terms. */
final class Emissions {
    private final Map<Part, Term> ofPart = new LinkedHashMap<>();
    private final Map<Term, Part> partOfInput = new HashMap<>();
    private final double[] values;

    Emissions(Inventory table) {
        List<Part> parts = Part.split(table);
        Factors.requireEachIdInOnePart(table, parts);
        values = new double[table.in().rows()];
        for (Part part : parts) {
            List<Term> inputs = new ArrayList<>(List.of(Factors.input(table, part)));
            part.form().activity.forEach(column -> inputs.add(Activity.input(table, part, column)));
            inputs.forEach(input -> partOfInput.put(input, part));
            Term emission = part.form().emission(inputs, part.factorUnit(), part.activityUnit());
            ofPart.put(part, emission);
            for (int i = 0; i < part.size(); i++) {
                values[part.rows()[i]] = emission.value(i);
            }
        }
    }

    /** A sum for each group, given the group of each row of the table. */
    Term sumBy(int[] groups, int count) {
        return ofPart.entrySet().stream()
                .map(each ->
                        each.getValue().sumBy(Rows.pick(groups, each.getKey().rows()), count))
                .reduce(Term::plus)
                .orElseThrow();
    }

    /** In tonnes. */
    double value(int row) {
        return values[row];
    }

    /** The table's row for each row of an input. */
    int[] rowsOf(Term input) {
        return Objects.requireNonNull(partOfInput.get(input)).rows();
    }
}
