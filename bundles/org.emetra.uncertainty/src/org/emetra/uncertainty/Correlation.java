package org.emetra.uncertainty;

/** The correlation coefficient of two sources, each of which is a single error. */
public record Correlation(ErrorSource first, ErrorSource second, double r) {

    public Correlation {
        if (first == second || first.errorCount() != 1 || second.errorCount() != 1 || !(Math.abs(r) <= 1)) {
            throw new IllegalArgumentException("Cannot correlate " + first + " and " + second + " by " + r);
        }
    }
}
