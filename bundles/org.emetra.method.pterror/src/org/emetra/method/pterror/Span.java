package org.emetra.method.pterror;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The bounds of an error in percent. Both are NaN if it is not known. */
record Span(double low, double high) {
    static final Span UNKNOWN = around(Double.NaN);

    static Span around(double halfWidth) {
        return new Span(-halfWidth, halfWidth);
    }

    static Span of(double[][] field) {
        DoubleSummaryStatistics all =
                Arrays.stream(field).flatMapToDouble(Arrays::stream).summaryStatistics();
        return new Span(all.getMin(), all.getMax());
    }

    boolean isKnown() {
        return Double.isFinite(width());
    }

    double width() {
        return high - low;
    }

    Span plus(Span other) {
        return new Span(low + other.low, high + other.high);
    }

    Span times(double factor) {
        return new Span(factor * low, factor * high);
    }

    Span union(Span other) {
        return new Span(Math.min(low, other.low), Math.max(high, other.high));
    }
}
