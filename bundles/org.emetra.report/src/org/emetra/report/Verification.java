package org.emetra.report;

import java.util.List;
import org.emetra.core.Text;

/** What checking a report showed. */
public record Verification(List<Finding> findings) {
    /** How much a finding weighs. */
    public enum Level {
        INFORMATION,
        CONFIRMED,
        WARNING,
        FAILURE
    }

    /** One statement about the report. */
    public record Finding(Level level, Text text) {
        public Text line() {
            return switch (level) {
                case INFORMATION, CONFIRMED -> text;
                case WARNING -> Text.of("Warning: {0}", "Попередження: {0}").with(text);
                case FAILURE -> Text.of("FAILED: {0}", "НЕ ПІДТВЕРДЖЕНО: {0}").with(text);
            };
        }
    }

    public boolean passed() {
        return findings.stream().noneMatch(finding -> finding.level() == Level.FAILURE);
    }

    public Text conclusion() {
        if (!passed()) {
            return Text.of("The report failed verification.", "Протокол не пройшов перевірки.");
        }
        return findings.stream().anyMatch(finding -> finding.level() == Level.WARNING)
                ? Text.of(
                        "The report is intact and its results hold, but read the warnings.",
                        "Протокол цілий, і його результати підтверджено, але зверніть увагу на попередження.")
                : Text.of(
                        "The report is intact, its signer is trusted, and its results hold.",
                        "Протокол цілий, підписувач довірений, результати підтверджено.");
    }
}
