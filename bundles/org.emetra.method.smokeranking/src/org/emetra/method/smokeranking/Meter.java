package org.emetra.method.smokeranking;

import java.util.List;
import org.emetra.core.Range;
import org.emetra.core.Text;
import org.emetra.method.Quantities;
import org.emetra.method.Quantity;

/**
 * A smoke meter that reads on one scale.
 *
 * @param accuracy the setting for its relative limit error
 * @param meanError the result over all modes
 * @param modeError the same result for each mode
 */
record Meter(Quantity scale, Text name, Quantity accuracy, Quantity meanError, Quantity modeError) {
    static final List<Meter> ALL = List.of(
            of(Quantities.OPACITY, Text.of("opacity", "ослаблення світла N")),
            of(Quantities.HARTRIDGE, Text.of("Hartridge", "Хартридж")),
            of(Quantities.ABSORPTION, Text.of("absorption", "показник ослаблення K")),
            of(Quantities.BOSCH, Text.of("Bosch", "Бош")),
            of(Quantities.SOOT, Text.of("soot", "сажа")));

    private static Meter of(Quantity scale, Text name) {
        Quantity accuracy = Quantity.whole(
                        "accuracy_" + scale.name(),
                        "%",
                        Text.of("Meter’s relative limit error: {0}", "Відносна похибка димоміра: {0}")
                                .with(name))
                .allowing(Range.between(0, 100));
        String result = "error_" + scale.name();
        return new Meter(
                scale,
                name,
                accuracy,
                Quantity.whole(
                        result,
                        "%",
                        Text.of("Mean error: {0}", "Середня похибка: {0}").with(name)),
                Quantity.perRow(
                        result, "%", Text.of("Error: {0}", "Похибка: {0}").with(name)));
    }
}
