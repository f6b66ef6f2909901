package org.emetra.uncertainty.engine;

import java.util.OptionalLong;

/** @param trials how many to draw; empty for the adaptive procedure of JCGM 101 clause 7.9 */
public record MonteCarloOptions(OptionalLong trials, long seed) {}
