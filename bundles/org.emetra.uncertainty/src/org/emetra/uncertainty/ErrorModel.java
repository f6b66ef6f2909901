package org.emetra.uncertainty;

import java.util.List;

/**
 * All that is known of the inputs' errors.
 *
 * @param sameSample groups of sources observed together; each is one term of the Welch–Satterthwaite formula
 */
public record ErrorModel(
        List<ErrorSource> sources, List<Correlation> correlations, List<List<ErrorSource>> sameSample) {

    public ErrorModel {
        sources = List.copyOf(sources);
        correlations = List.copyOf(correlations);
        sameSample = List.copyOf(sameSample);
    }

    public static ErrorModel of(List<ErrorSource> independent) {
        return new ErrorModel(independent, List.of(), List.of());
    }
}
