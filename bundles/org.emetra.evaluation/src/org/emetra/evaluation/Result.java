package org.emetra.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.emetra.core.Numbers;
import org.emetra.core.Text;
import org.emetra.formula.Term;
import org.emetra.formula.units.Unit;
import org.emetra.method.Description;
import org.emetra.method.Quantity;
import org.emetra.uncertainty.Estimate;
import org.emetra.uncertainty.Uncertainty;
import org.emetra.uncertainty.engine.MonteCarloResult;

/**
 * One number that a method gave.
 *
 * @param row the mode or the label; empty for the whole test
 * @param term the formula, of which this is element {@code index}
 * @param main whether the method is for this result, which others only support
 * @param secondOrder u with the second-order terms, where they can be found
 */
public record Result(
        Description method,
        Quantity quantity,
        Scope scope,
        Optional<String> row,
        Term term,
        int index,
        boolean main,
        Supplier<Estimate> firstOrder,
        OptionalDouble secondOrder,
        Optional<MonteCarloResult> monteCarlo) {

    /** What a result is a figure for. */
    public enum Scope {
        WHOLE,
        ROW,
        LABEL
    }

    Result with(OptionalDouble u, Optional<MonteCarloResult> sampled) {
        return new Result(method, quantity, scope, row, term, index, main, firstOrder, u, sampled);
    }

    public String name() {
        return quantity.name();
    }

    /** Whether an empirical formula gave it, and not a measurement. */
    public boolean isEstimate() {
        return method.isEstimate() || quantity.isEstimate();
    }

    public double value() {
        return term.value(index);
    }

    public Estimate estimate() {
        return firstOrder.get();
    }

    /** Whether it is a row of a table so long that its uncertainty is worked out anew each time it is asked for. */
    boolean isDeferred() {
        return isDeferred(scope, term);
    }

    static boolean isDeferred(Scope scope, Term term) {
        return scope == Scope.ROW && term.size() > Weighting.MOST_MODES;
    }

    public Optional<Uncertainty> uncertainty() {
        return estimate().uncertainty();
    }

    /** The quantity's title, with the row's label. */
    public Text title() {
        return row.map(label -> Text.plain("{0}: {1}").with(quantity.title(), label))
                .orElse(quantity.title());
    }

    /** "0.0959 ± 0.0078 g/kWh". */
    public Text text() {
        Text unit = Unit.display(quantity.unit());
        return unit.isEmpty() ? figure() : Text.join(" ", List.of(figure(), unit));
    }

    /** "0.0959 ± 0.0078". An estimate with no uncertainty gets four digits, since more would promise too much. */
    public Text figure() {
        return isEstimate() && uncertainty().isEmpty()
                ? Text.from(language -> Numbers.significant(value(), 4, language))
                : estimate().text();
    }
}
