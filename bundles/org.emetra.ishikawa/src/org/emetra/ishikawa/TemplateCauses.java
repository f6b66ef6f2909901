package org.emetra.ishikawa;

import static org.emetra.evaluation.QuantifiedFactor.WHOLE_INPUT;

import java.util.List;
import org.emetra.core.Text;

/** The causes that each template lists. */
final class TemplateCauses {
    private static final Cause CALIBRATION = usual("calibration", "калібрування");
    private static final Cause REPEATABILITY = usual("repeatability", "збіжність");

    /**
     * @param input for a bone, the input it acts on
     * @param cause its usual name on a bench, by which it is recognised in either language
     */
    record Cause(Text name, String input, String cause, List<Cause> causes) {}

    private TemplateCauses() {}

    static List<Cause> inventory() {
        Cause measurement = cause(
                "Measurement",
                "Вимірювання",
                cause("variation of readings", "варіація показів"),
                cause("non-linearity", "нелінійність"),
                cause("resolution or threshold", "роздільність або поріг чутливості"),
                cause("conditions other than normal", "відхилення умов від нормальних"),
                cause("repeatability", "збіжність"),
                cause("operator", "оператор"));
        Cause reference = cause(
                "Reference data",
                "Довідкові дані",
                cause("handbook and typical values", "довідникові й типові значення"),
                cause("physical constants", "фізичні сталі"),
                cause("calibration of instruments", "калібрування робочих приладів"),
                cause("certification of reference materials", "атестація стандартних зразків"),
                cause("methods, approximations, assumptions", "методи, наближення, припущення"),
                cause("software", "програмне забезпечення"));
        Cause source = cause(
                "Source",
                "Джерело",
                cause("kind of vehicle", "вид транспорту"),
                cause("pollutant", "забруднювальна речовина"),
                cause("kind of fuel", "вид палива"),
                cause("fuel properties", "властивості палива"),
                cause("engine type", "тип двигуна"),
                cause("engine power and age", "потужність і вік двигуна"));
        return List.of(
                bone("factor", "Emission-factor data", "Дані про коефіцієнти викидів", measurement, reference, source),
                bone("fuel_used", "Fuel-consumption data", "Дані про витрату палива", measurement, reference));
    }

    static List<Cause> gravimetric() {
        Cause leaks = cause("leaks", "нещільності");
        // The method's errors change how much the filter collects or keeps, so they act on its mass.
        Cause methodical = new Cause(
                Text.of("Methodical causes", "Методичні причини"),
                "filter_mass",
                "",
                List.of(
                        cause(
                                "sample temperature",
                                "температура проби",
                                cause("dilution air temperature", "температура повітря розбавлення"),
                                cause("dilution regime", "режим розбавлення"),
                                cause("tunnel cooling", "охолодження тунелю")),
                        cause(
                                "filter conditioning",
                                "стабілізація фільтра",
                                cause("temperature", "температура"),
                                cause("duration", "тривалість"))));
        return List.of(
                bone(
                        "filter_mass",
                        "Mass on the filter",
                        "Маса частинок на фільтрі",
                        CALIBRATION,
                        REPEATABILITY,
                        cause("buoyancy", "виштовхувальна сила"),
                        cause("static charge", "статичний заряд")),
                methodical,
                bone("sample_mass", "Sample mass", "Маса проби", CALIBRATION, leaks),
                bone("total_flow", "Total flow in the tunnel", "Загальна витрата в тунелі", CALIBRATION, REPEATABILITY),
                bone(
                        "dilution_air_flow",
                        "Dilution air flow",
                        "Витрата повітря розбавлення",
                        CALIBRATION,
                        REPEATABILITY),
                bone("air_flow", "Air flow", "Витрата повітря", CALIBRATION, leaks),
                bone("fuel_flow", "Fuel flow", "Витрата палива", CALIBRATION),
                bone("torque", "Torque", "Крутний момент", CALIBRATION, usual("zero drift", "дрейф нуля")),
                bone("speed", "Engine speed", "Частота обертання", usual("accuracy", "точність")));
    }

    static List<Cause> sixMs() {
        return List.of(
                cause("Manpower", "Персонал"),
                cause("Machine", "Обладнання"),
                cause("Material", "Матеріали"),
                cause("Method", "Метод"),
                cause("Measurement", "Вимірювання"),
                cause("Milieu", "Довкілля"));
    }

    private static Cause bone(String input, String english, String ukrainian, Cause... causes) {
        return new Cause(Text.of(english, ukrainian), input, WHOLE_INPUT, List.of(causes));
    }

    private static Cause cause(String english, String ukrainian, Cause... causes) {
        return new Cause(Text.of(english, ukrainian), "", "", List.of(causes));
    }

    private static Cause usual(String english, String ukrainian) {
        return new Cause(Text.of(english, ukrainian), "", english, List.of());
    }
}
