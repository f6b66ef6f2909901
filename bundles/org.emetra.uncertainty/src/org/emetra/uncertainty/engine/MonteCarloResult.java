package org.emetra.uncertainty.engine;

import java.util.List;

/**
 * A result's distribution by JCGM 101.
 *
 * @param low with {@code high}, the probabilistically symmetric interval
 * @param trials all that were drawn
 * @param outsideDomain those among them that gave no number, and were left out
 * @param firstOrderValid the verdict of clause 8 on the first-order result
 * @param marginal whether that verdict lies within the scatter of the trials, so that another seed might reverse it
 */
public record MonteCarloResult(
        double mean,
        double u,
        double probability,
        double low,
        double high,
        double shortestLow,
        double shortestHigh,
        long trials,
        long outsideDomain,
        long seed,
        boolean firstOrderValid,
        boolean marginal,
        Histogram histogram) {

    /** Bins of equal width from {@code from} to {@code to}, as probability densities. */
    public record Histogram(double from, double to, List<Double> densities) {}
}
