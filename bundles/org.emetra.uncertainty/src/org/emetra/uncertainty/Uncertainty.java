package org.emetra.uncertainty;

import java.util.List;

/**
 * The first-order uncertainty of a result. Only Emetra makes these.
 *
 * @param dof effective degrees of freedom; may be infinite
 * @param limitError the worst case, in which every error is at its limit and they all pull one way
 * @param minorCovariance what the correlations of minor lines add to the variance; may be negative
 * @param budget largest contribution first
 */
public record Uncertainty(
        double u,
        double dof,
        double k,
        double limitError,
        double typeA,
        double typeB,
        double minorCovariance,
        List<BudgetLine> budget) {

    /** U, which is k times u. */
    public double expanded() {
        return k * u;
    }

    /** What u would be without the minor lines. */
    public double withoutMinor() {
        double minor = budget.stream()
                .filter(BudgetLine::minor)
                .mapToDouble(line -> line.contribution() * line.contribution())
                .sum();
        return Math.sqrt(Math.max(0, u * u - minor - minorCovariance));
    }
}
