package org.emetra.ui.internal.results;

import org.emetra.evaluation.Outcome;
import org.emetra.method.Check;
import org.emetra.ui.Look.Tone;
import org.emetra.uncertainty.engine.Decision;

/** The colours of verdicts and checks. Words always go with them, for a colour alone is not enough. */
final class Tones {
    private Tones() {}

    static Tone of(Decision decision) {
        return switch (decision) {
            case PASS -> Tone.GOOD;
            case CONDITIONAL_PASS, CONDITIONAL_FAIL -> Tone.WARNING;
            case FAIL, INVALID -> Tone.BAD;
            case UNDECIDED -> Tone.MUTED;
        };
    }

    static Tone of(Outcome.Validity validity) {
        return switch (validity) {
            case VALID -> Tone.GOOD;
            case PARTLY_CHECKED -> Tone.WARNING;
            case INVALID -> Tone.BAD;
            case UNCHECKED -> Tone.MUTED;
        };
    }

    static Tone of(Check.Status status) {
        return switch (status) {
            case PASSED -> Tone.GOOD;
            case FAILED -> Tone.BAD;
            case NOT_MADE -> Tone.WARNING;
        };
    }
}
