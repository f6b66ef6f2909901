package org.emetra.standards.catalog;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.emetra.core.Range;
import org.emetra.core.Text;
import org.emetra.standards.Source;

/**
 * The emission limits of one stage.
 *
 * @param cycles those that the limits are meant for; empty if any
 * @param tolerances the id of the validity tolerances that go with them
 * @param note what else the stage demands; may be empty
 */
public record Limits(
        String id, Text title, List<Band> bands, List<String> cycles, String tolerances, Text note, Source source) {

    /**
     * The limits for engines of one size.
     *
     * @param conditions on rated_power (kW), rated_speed (rpm) and cylinder_volume (dm³)
     * @param values in g/kWh, by the name of the result, each with the decimals that it was written with
     */
    public record Band(Map<String, Range> conditions, Map<String, BigDecimal> values) {}

    /** The first band whose conditions the engine is known to meet. */
    public Optional<Band> bandFor(Map<String, Double> engine) {
        return bands.stream()
                .filter(band -> band.conditions().entrySet().stream()
                        .allMatch(condition ->
                                condition.getValue().contains(engine.getOrDefault(condition.getKey(), Double.NaN))))
                .findFirst();
    }

    public boolean dependsOn(String property) {
        return bands.stream().anyMatch(band -> band.conditions().containsKey(property));
    }
}
