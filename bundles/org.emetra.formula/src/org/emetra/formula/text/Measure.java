package org.emetra.formula.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emetra.core.Numbers;
import org.emetra.core.Place;
import org.emetra.formula.units.Unit;

/** A number as typed, with its unit or with none: "2,15 mg", "0.5 %", "12". */
public record Measure(double number, String unit) {
    private static final Pattern FORM =
            Pattern.compile("([+-]?(?:\\d{1,3}(?: \\d{3})+(?:[.,]\\d+)?|[\\d.,]+)(?:[eE][+-]?\\d+)?)\\s*(.*)");

    public static Measure parse(String typed, Place place) {
        Matcher match = FORM.matcher(Numbers.tidy(typed));
        return match.matches()
                ? new Measure(Numbers.parse(match.group(1), place), match.group(2))
                : new Measure(Numbers.parse(typed, place), "");
    }

    public boolean isPercent() {
        return "%".equals(unit);
    }

    /** As a reading in the target unit, which a bare number is taken to be in. */
    public double in(String target, Place place) {
        return needsNoConversion(target)
                ? number
                : Unit.parseLike(unit, target, place).convert(number, Unit.of(target));
    }

    /** As a difference or an uncertainty, which no offset shifts. */
    public double differenceIn(String target, Place place) {
        return needsNoConversion(target)
                ? number
                : number * Unit.parseLike(unit, target, place).factorTo(Unit.of(target));
    }

    private boolean needsNoConversion(String target) {
        return unit.isEmpty() || Unit.same(unit, target);
    }
}
