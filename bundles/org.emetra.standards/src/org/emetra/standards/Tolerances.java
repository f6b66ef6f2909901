package org.emetra.standards;

import java.util.Map;
import java.util.Optional;
import org.emetra.core.Range;
import org.emetra.core.Text;

/** The conditions under which a test is valid, by name. Only Emetra makes these. */
public record Tolerances(String id, Text title, Map<String, Tolerance> byName) {

    /** What a figure must lie within. */
    public record Tolerance(Range range, Source source) {}

    /** Empty where this rule sets none. */
    public Optional<Tolerance> get(String name) {
        return Optional.ofNullable(byName.get(name));
    }
}
