package org.emetra.uncertainty.engine;

import org.emetra.formula.Term;
import org.emetra.uncertainty.Estimate;

/**
 * One row of a result, with what first order made of it.
 *
 * @param name how warnings call it
 */
public record Target(String name, Term term, int row, Estimate firstOrder) {}
