package org.emetra.uncertainty.engine;

import java.util.List;
import org.emetra.formula.Curve;
import org.emetra.formula.graph.Binary;
import org.emetra.formula.graph.Unary;

/** One operation on single numbers. */
sealed interface Step {

    default List<Affine> operands() {
        return switch (this) {
            case Draw draw -> List.of();
            case Apply apply -> List.of(apply.x());
            case Combine combine -> List.of(combine.x(), combine.y());
            case Choose choose -> List.of(choose.test(), choose.whenMet(), choose.otherwise());
            case Lookup lookup -> List.of(lookup.x());
        };
    }

    /** A new random number in each trial. */
    sealed interface Draw extends Step {}

    record Normal() implements Draw {}

    /** From -1 to 1. */
    record Uniform() implements Draw {}

    /** From -1 to 1. */
    record Arcsine() implements Draw {}

    /** χ²/ν: a normal number over its root is Student's t. */
    record MeanSquare(double dof) implements Draw {}

    record Apply(Unary function, Affine x) implements Step {}

    record Combine(Binary function, Affine x, Affine y) implements Step {}

    record Choose(Affine test, Affine whenMet, Affine otherwise) implements Step {}

    record Lookup(Curve curve, Affine x) implements Step {}
}
