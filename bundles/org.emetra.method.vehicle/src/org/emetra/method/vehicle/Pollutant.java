package org.emetra.method.vehicle;

import java.util.List;
import org.emetra.core.Range;
import org.emetra.core.Text;
import org.emetra.method.Quantities;
import org.emetra.method.Quantity;

/** A component of the exhaust, with the settings and results that are named after it. */
enum Pollutant {
    CO(Quantities.CO, Text.plain("CO"), 28),
    NOX(Quantities.NOX, Text.plain("NOx"), 46),
    HC(Quantities.HC, Text.plain("HC"), 13.85),
    /** Its concentration is a mass in a volume, so the molar volume stands in for the molar mass. */
    SOOT(Quantities.SOOT, Text.of("Soot", "Сажа"), 22.4);

    final Quantity concentration;
    final Text title;
    /** The concentration times this is the mass in a kilomole of exhaust, in mg. */
    final double massOfKilomole;

    final Quantity efficiency;
    final Quantity purification;
    final Quantity passage;
    final Quantity allowed;

    Pollutant(Quantity concentration, Text title, double massOfKilomole) {
        this.concentration = concentration;
        this.title = title;
        this.massOfKilomole = massOfKilomole;
        efficiency = named("converter_efficiency", "1", "{0}: converter efficiency η", "{0}: ступінь очищення η")
                .allowing(Range.between(0, 1))
                .shaped(Quantity.Shape.LIST);
        purification = named(
                        "converter_ratio", "1", "{0}: converter inlet over outlet, K", "{0}: коефіцієнт очищення K")
                .allowing(Range.atLeast(1))
                .shaped(Quantity.Shape.LIST);
        passage = named("converter_pass", "1", "{0}: converter outlet over inlet, k", "{0}: коефіцієнт поглинання k")
                .allowing(Range.between(0, 1))
                .shaped(Quantity.Shape.LIST);
        allowed = named(
                        "allowed",
                        "g/kWh",
                        "{0}: limit, in g/kWh, g/km, g/h or g/kg",
                        "{0}: норма в г/(кВт·год), г/км, г/год або г/кг")
                .allowing(Range.POSITIVE)
                .inAnyUnit();
    }

    List<Quantity> settings() {
        return List.of(efficiency, purification, passage, allowed);
    }

    Quantity perFuel() {
        return named("per_fuel", "kg/kg", "{0} per mass of fuel", "{0} на одиницю маси палива");
    }

    Quantity flow() {
        return named("flow", "g/h", "{0}, mass flow", "{0}, масовий викид");
    }

    Quantity specific() {
        return named("specific", "g/kWh", "{0}, specific emission", "{0}, питомий викид");
    }

    Quantity perKm() {
        return named("per_km", "g/km", "{0} per kilometre", "{0} на кілометр");
    }

    Quantity permissible() {
        return named(
                "permissible",
                concentration.unit(),
                "{0}, highest concentration within the limit",
                "{0}, допустима концентрація");
    }

    /** The same result with the converter taken away. */
    static Quantity raw(Quantity result) {
        return Quantity.whole(
                result.name() + "_raw",
                result.unit(),
                Text.of("{0}, without the converter", "{0}, без нейтралізатора").with(result.title()));
    }

    private Quantity named(String suffix, String unit, String english, String ukrainian) {
        return Quantity.whole(
                concentration.name() + "_" + suffix,
                unit,
                Text.of(english, ukrainian).with(title));
    }
}
