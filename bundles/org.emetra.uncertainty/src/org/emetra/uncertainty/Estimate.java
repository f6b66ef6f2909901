package org.emetra.uncertainty;

import java.util.List;
import java.util.Optional;
import org.emetra.core.Text;

/**
 * A value, with its uncertainty if any of its inputs has one. Only Emetra makes these.
 *
 * @param warnings what limits the trust in that uncertainty
 */
public record Estimate(double value, Optional<Uncertainty> uncertainty, List<Text> warnings) {

    /** "0.0959 ± 0.0078", or the value alone. */
    public Text text() {
        return uncertainty
                .map(known -> Rounding.of(value, known.expanded()).text())
                .orElseGet(() -> Rounding.plain(value));
    }
}
