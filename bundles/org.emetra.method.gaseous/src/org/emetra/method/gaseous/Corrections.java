package org.emetra.method.gaseous;

import static org.emetra.method.Quantities.AIR_FLOW;
import static org.emetra.method.Quantities.EXHAUST_FLOW;
import static org.emetra.method.Quantities.FUEL_FLOW;
import static org.emetra.method.Quantities.HUMIDITY;
import static org.emetra.method.Quantities.PRESSURE;

import java.util.List;
import org.emetra.core.Problem;
import org.emetra.core.Range;
import org.emetra.core.Text;
import org.emetra.formula.Term;
import org.emetra.method.Atmosphere;
import org.emetra.method.Model;
import org.emetra.method.Option;
import org.emetra.method.Parameter;
import org.emetra.method.Quantity;
import org.emetra.method.Readings;
import org.emetra.standards.Cycle;

/**
 * The factors that correct a concentration.
 *
 * @param set the id of the formulas that they come from
 * @param dryToWet K_W
 * @param noxHumidity K_H
 */
record Corrections(String set, Term dryToWet, Term noxHumidity) {
    private static final String SIMPLE = "simple";
    private static final String FFH = "ffh";
    private static final String COMPOSITION = "fuel-composition";
    private static final String STAGE_5 = "stage-5";

    private static final Option SET = Option.choice("corrections", Text.of("Corrections", "Поправки"))
            .or(SIMPLE, Text.of("Simple (13-mode cycle of R49)", "Прості (13-режимний цикл R49)"))
            .or(FFH, Text.of("Fuel factor F_FH (ISO 8178)", "Паливний коефіцієнт F_FH (ISO 8178)"))
            .or(COMPOSITION, Text.of("By fuel composition (ESC)", "За складом палива (ESC)"))
            .or(STAGE_5, Text.plain("Stage V"));
    private static final Quantity HYDROGEN =
            share("fuel_hydrogen", "Hydrogen", "водню", 12.6).usually(8, 26);
    private static final Quantity NITROGEN = share("fuel_nitrogen", "Nitrogen", "азоту", 0);
    private static final Quantity OXYGEN = share("fuel_oxygen", "Oxygen", "кисню", 0.4);

    static final List<Parameter> SETTINGS = List.of(SET, HYDROGEN, NITROGEN, OXYGEN);

    private static Quantity share(String name, String english, String ukrainian, double usual) {
        return Quantity.whole(
                        name,
                        "%",
                        Text.of(english + " in the fuel, by mass", "Масова частка " + ukrainian + " в паливі"))
                .allowing(Range.between(0, 100))
                .withDefault(usual);
    }

    static Corrections of(Readings in, Model out) {
        String set = in.get(SET).orElseGet(() -> usualSet(in));
        Term vapour = Atmosphere.vapourPressure(in);
        Term h = Term.of(622).times(vapour).over(in.get(PRESSURE).minus(vapour)).named("H", "g/kg");
        Term fuel = in.get(FUEL_FLOW);
        Term air = in.get(AIR_FLOW).orElse(in.get(EXHAUST_FLOW).minus(fuel));
        Term f = fuel.over(air.over(Term.of(1).plus(h.over(1000)))).named("f", "1");
        Term t = Atmosphere.kelvin(in);

        Term dryToWet = switch (set) {
            case SIMPLE -> Term.of(1).minus(Term.of(1.85).times(f));
            case FFH ->
                Term.of(1)
                        .minus(Term.of(1.969).times(f).over(Term.of(1).plus(fuel.over(air))))
                        .minus(Term.of(1.608)
                                .times(h)
                                .over(Term.of(1000).plus(Term.of(1.608).times(h))));
            default -> byComposition(in, h, f);
        };
        Term noxHumidity = noxHumidity(set, h, f, t);
        out.warnOutside(
                h,
                Range.between(0, 25),
                Text.of(
                        "The intake air holds over 25 g of water a kilogram, beyond the range of the NOx correction.",
                        "У повітрі на впуску понад 25 г води на кілограм, що поза межами поправки для NOx."));
        return new Corrections(
                set,
                positive(in, dryToWet.named("K_W", "1"), FUEL_FLOW),
                positive(in, noxHumidity.named("K_H", "1"), HUMIDITY));
    }

    private static String usualSet(Readings in) {
        if (in.limitsId().filter(STAGE_5::equals).isPresent()) {
            return STAGE_5;
        }
        return switch (in.cycle().map(Cycle::id).orElse("")) {
            case "r49-13" -> SIMPLE;
            case "esc" -> COMPOSITION;
            default -> FFH;
        };
    }

    private static Term byComposition(Readings in, Term h, Term f) {
        Term hydrogen = in.get(HYDROGEN);
        Term kf = Term.of(0.055594)
                .times(hydrogen)
                .plus(Term.of(0.0080021).times(in.get(NITROGEN)))
                .plus(Term.of(0.0070046).times(in.get(OXYGEN)))
                .named("k_f", "1");
        Term intakeWater = Term.of(1.2442).times(h);
        Term water = intakeWater.plus(Term.of(111.19).times(hydrogen).times(f));
        Term exhaust =
                Term.of(773.4).plus(intakeWater).plus(Term.of(1000).times(f).times(kf));
        return Term.of(1.008).times(Term.of(1).minus(water.over(exhaust)));
    }

    private static Term noxHumidity(String set, Term h, Term f, Term t) {
        Term one = Term.of(1);
        return switch (set) {
            case SIMPLE ->
                one.over(one.plus(Term.of(0.044)
                                .times(f)
                                .minus(0.0038)
                                .times(Term.of(7).times(h).minus(75)))
                        .plus(Term.of(1.8)
                                .times(Term.of(0.0053).minus(Term.of(0.116).times(f)))
                                .times(t.minus(302))));
            case FFH ->
                one.over(one.plus(Term.of(0.309).times(f).minus(0.0266).times(h.minus(10.71)))
                        .plus(Term.of(0.00954).minus(Term.of(0.209).times(f)).times(t.minus(298))));
            case COMPOSITION ->
                one.over(one.minus(Term.of(0.0182).times(h.minus(10.71)))
                        .plus(Term.of(0.0045).times(t.minus(298))));
            default -> Term.of(0.015698).times(h).plus(0.832);
        };
    }

    /** A factor that makes no sense stops only the gases that need it. */
    private static Term positive(Readings in, Term factor, Quantity blamed) {
        for (int row = 0; factor.isAvailable() && row < factor.size(); row++) {
            if (!(factor.value(row) > 0)) {
                Problem problem = new Problem(
                        in.place(blamed, row),
                        Text.of("The correction {0} is not above zero.", "Поправка {0} не більша за нуль.")
                                .with(factor),
                        Text.of(
                                "Check the air and fuel flows, the humidity and the intake temperature.",
                                "Перевірте витрати повітря й палива, вологість і температуру на впуску."));
                return Term.faulty(blamed.name(), problem).repeat(factor.size());
            }
        }
        return factor;
    }

    boolean isStage5() {
        return STAGE_5.equals(set);
    }

    /** Names the set, where the user did not. */
    void noteIfAssumed(Readings in, Model out) {
        if (!in.has(SET)) {
            out.note(Text.of(
                            "Corrections assumed for this cycle and these limits: {0} (corrections = {1}).",
                            "Для цього циклу та цих норм прийнято поправки: {0} (corrections = {1}).")
                    .with(SET.titleOf(set), set));
        }
    }
}
