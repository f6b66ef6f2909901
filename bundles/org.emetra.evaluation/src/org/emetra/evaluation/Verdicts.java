package org.emetra.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.emetra.core.InputException;
import org.emetra.core.Numbers;
import org.emetra.core.Text;
import org.emetra.formula.Term;
import org.emetra.formula.graph.Graph;
import org.emetra.formula.units.Unit;
import org.emetra.method.Description;
import org.emetra.method.Engine;
import org.emetra.method.Quantities;
import org.emetra.standards.Source;
import org.emetra.standards.catalog.Limits;
import org.emetra.uncertainty.engine.Decision;
import org.emetra.uncertainty.engine.DecisionRule;

/** Holds results against the study's limits, and against those that methods state. */
final class Verdicts {
    private static final String LIMIT_UNIT = "g/kWh";
    private static final Description ENGINE =
            Description.of("limits", "1", Text.EMPTY).reads(Engine.POWER_INPUTS);

    private final Session session;
    private final DecisionRule rule;
    private final boolean invalid;
    private final List<Verdict> verdicts = new ArrayList<>();

    Verdicts(Session session, boolean invalid) {
        this.session = session;
        this.invalid = invalid;
        rule = session.attempt(session.settings::decisionRule, DecisionRule.SIMPLE);
    }

    List<Verdict> all() {
        return List.copyOf(verdicts);
    }

    void addOwn(MethodOutcome method, List<Statement.OwnLimit> limits) {
        for (Statement.OwnLimit own : limits) {
            method.results().stream()
                    .filter(result -> own.limit().isAvailable() && result.name().equals(own.result()))
                    .filter(result -> Double.isFinite(own.limit().value(result.index())))
                    .forEach(result -> {
                        double limit = own.limit().value(result.index());
                        add(result, limit, Text.plain("{0}").with(limit), own.source());
                    });
        }
    }

    void addStage(Limits limits, List<MethodOutcome> methods) {
        Limits.Band band = band(limits);
        List<String> uncovered = new ArrayList<>();
        band.values().forEach((name, limit) -> {
            List<Result> results = methods.stream()
                    .flatMap(method -> method.results().stream())
                    .filter(result -> result.scope() == Result.Scope.WHOLE
                            && result.name().equals(name)
                            && Unit.same(result.quantity().unit(), LIMIT_UNIT))
                    .toList();
            Text written = Text.from(language -> Numbers.fixed(limit.doubleValue(), limit.scale(), language));
            results.forEach(result -> add(result, limit.doubleValue(), written, limits.source()));
            if (results.isEmpty()) {
                uncovered.add(name);
            }
        });
        if (!uncovered.isEmpty()) {
            session.notes.add(Text.of(
                            "{0} also limits {1}, for which this test has no measured result.",
                            "{0} також обмежує {1}, але виміряного результату для цього немає.")
                    .with(limits.title(), String.join(", ", uncovered)));
        }
        if (!limits.note().isEmpty()) {
            session.notes.add(Text.plain("{0}. {1}").with(limits.title(), limits.note()));
        }
        if (!limits.cycles().isEmpty()
                && session.cycle
                        .filter(cycle -> limits.cycles().contains(cycle.id()))
                        .isEmpty()) {
            session.warnings.add(
                    Text.of("The limits {0} are meant for the cycle {1}.", "Норми {0} призначено для циклу {1}.")
                            .with(limits.title(), String.join(" / ", limits.cycles())));
        }
    }

    private Limits.Band band(Limits limits) {
        Map<String, Double> engine = new HashMap<>();
        Term volume = session.inputs.get(Quantities.DISPLACEMENT).over(session.inputs.get(Quantities.CYLINDERS));
        Map.of(
                        "rated_power",
                        ratedPower(limits),
                        "rated_speed",
                        session.inputs.get(Quantities.RATED_SPEED),
                        "cylinder_volume",
                        volume)
                .forEach((name, term) -> {
                    if (limits.dependsOn(name)) {
                        term.lacks().forEach(lack -> lack.fault().ifPresent(session.problems::add));
                        Graph.inputs(term).forEach(input -> session.used.add(input.toString()));
                        engine.put(name, term.value());
                    }
                });
        double power = engine.getOrDefault("rated_power", Double.NaN);
        return limits.bandFor(engine)
                .orElseThrow(() -> new InputException(
                        session.settings.place("limits"),
                        Double.isNaN(power)
                                ? Text.of("{0} depends on the engine's size.", "{0} залежить від розміру двигуна.")
                                        .with(limits.title())
                                : Text.of(
                                                "{0} has no limits for an engine of {1} kW.",
                                                "{0} не має норм для двигуна потужністю {1} кВт.")
                                        .with(limits.title(), power),
                        Text.of(
                                "Set rated_power, or choose other limits.",
                                "Задайте rated_power або виберіть інші норми.")));
    }

    private Term ratedPower(Limits limits) {
        Term rated = session.inputs.get(Quantities.RATED_POWER);
        if (rated.isGiven() || !limits.dependsOn(Quantities.RATED_POWER.name())) {
            return rated;
        }
        Term highest = Engine.power(new StudyReadings(session, ENGINE, new Statement(session, ENGINE)))
                .highest();
        if (highest.isAvailable()) {
            session.notes.add(Text.of(
                            "rated_power is not set, so the limits are those for the table's highest power, {0} kW.",
                            "rated_power не задано, тому норми взято для найбільшої потужності в таблиці, {0} кВт.")
                    .with(highest.value()));
        }
        return highest;
    }

    private void add(Result result, double limit, Text limitText, Source source) {
        Decision decision = rule.decide(result.estimate(), limit);
        Text remark = decision == Decision.UNDECIDED
                ? Text.of(
                        "This rule needs an uncertainty, and none is given.",
                        "Це правило потребує невизначеності, а її не задано.")
                : Text.EMPTY;
        OptionalDouble probability = DecisionRule.probability(result.estimate(), limit);
        if (invalid || result.isEstimate() || !session.problems.isEmpty()) {
            decision = invalid ? Decision.INVALID : Decision.UNDECIDED;
            probability = OptionalDouble.empty();
            remark = invalid
                    ? Text.EMPTY
                    : result.isEstimate()
                            ? Text.of("An estimate earns no verdict.", "Оцінка не дає висновку.")
                            : Text.of("The input has problems.", "У вхідних даних є помилки.");
        }
        verdicts.add(new Verdict(result, limit, limitText, rule, decision, probability, source, remark));
    }
}
