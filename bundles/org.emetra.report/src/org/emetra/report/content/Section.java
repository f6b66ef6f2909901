package org.emetra.report.content;

import java.util.Locale;

/** The parts of a report. A design says where each goes, with a label named {@link #placeholder()}. */
public enum Section {
    DETAILS,
    RESULTS,
    AUTHORISATION,
    CONDITIONS,
    READINGS,
    CHECKS,
    INSTRUMENTS,
    BUDGETS,
    CHARTS,
    DIAGRAMS,
    ESTIMATES,
    FORMULAS,
    END;

    public String placeholder() {
        return "section-" + name().toLowerCase(Locale.ROOT);
    }

    /** Whether a design may leave it out. */
    public boolean isOptional() {
        return this == CHARTS || this == DIAGRAMS || this == ESTIMATES || this == BUDGETS;
    }
}
