package org.emetra.evaluation;

import java.util.List;
import org.emetra.core.Range;
import org.emetra.core.Text;
import org.emetra.method.Option;
import org.emetra.method.Parameter;
import org.emetra.method.Quantities;
import org.emetra.method.Quantity;
import org.emetra.standards.Cycle;
import org.emetra.standards.catalog.Limits;
import org.emetra.standards.catalog.Standards;
import org.emetra.uncertainty.engine.DecisionRule;

/** The settings that belong to no one method. */
public final class CommonSettings {
    public static final Quantity COVERAGE_K = Quantity.whole(
                    "coverage_k", "1", Text.of("Coverage factor k", "Коефіцієнт охоплення k"))
            .allowing(Range.POSITIVE);
    public static final Quantity COVERAGE_P = Quantity.whole(
                    "coverage_p", "1", Text.of("Coverage probability p", "Імовірність охоплення p"))
            .allowing(Range.POSITIVE.below(1));
    public static final Quantity GUARD_BAND = Quantity.whole(
                    "guard_band", "1", Text.of("Guard band, in multiples of U", "Захисна смуга, у частках U"))
            .allowing(Range.NOT_NEGATIVE)
            .withDefault(1);
    public static final Option DECISION_RULE = decisionRule();

    private final Option cycle;
    private final Option limits;

    CommonSettings(Standards standards) {
        Option cycles = Option.choice("cycle", Text.of("Test cycle", "Випробувальний цикл"));
        for (Cycle each : standards.cycles()) {
            cycles = cycles.or(each.id(), each.title());
        }
        Option stages = Option.choice("limits", Text.of("Emission limits", "Норми викидів"));
        for (Limits each : standards.limits()) {
            stages = stages.or(each.id(), each.title());
        }
        cycle = cycles;
        limits = stages;
    }

    private static Option decisionRule() {
        Option rule = Option.choice("decision_rule", Text.of("Decision rule", "Правило прийняття рішення"));
        for (DecisionRule.Kind kind : DecisionRule.Kind.values()) {
            rule = rule.or(kind.id(), kind.title());
        }
        return rule.withDefault(DecisionRule.Kind.SIMPLE.id());
    }

    public Option cycle() {
        return cycle;
    }

    public Option limits() {
        return limits;
    }

    public List<Parameter> all() {
        return List.of(
                cycle,
                limits,
                Quantities.RATED_POWER,
                Quantities.RATED_SPEED,
                Quantities.DISPLACEMENT,
                Quantities.CYLINDERS,
                DECISION_RULE,
                GUARD_BAND,
                COVERAGE_K,
                COVERAGE_P,
                MonteCarloSettings.TRIALS,
                MonteCarloSettings.SEED);
    }
}
