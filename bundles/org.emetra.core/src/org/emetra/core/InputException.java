package org.emetra.core;

/** Bad input, which the user can mend. Front ends show its problem and never a stack trace. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public InputException(Problem problem) {
        super(problem.message().toString());
        this.problem = problem;
    }

    public InputException(Place place, Text what, Text cure) {
        this(new Problem(place, what, cure));
    }

    public Problem problem() {
        return problem;
    }
}
