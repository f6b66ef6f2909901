package org.emetra.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Exact derivatives of one row of a term by everything it rests on, in one reverse sweep. A sweep visits only the rows
 * that matter, so sweeping every row of a long column takes linear time. Not for sharing between threads.
 */
public final class Gradient {
    private final Term root;
    private final List<Term> backwards;
    private final Map<Term, SparseVector> slopes = new HashMap<>();
    private final Map<Term, int[][]> groupMembers = new HashMap<>();

    /** Call {@link #at} before reading it. */
    public Gradient(Term root) {
        this.root = root;
        backwards = Graph.order(List.of(root)).reversed();
    }

    /** The derivative of one row of a result by one row of an input. */
    public static double of(Term result, int row, Term input, int inputRow) {
        return new Gradient(result).at(row).by(input).get(inputRow);
    }

    /** Differentiates the given row of the root (0 for a single value), forgetting the row before. */
    public Gradient at(int row) {
        slopes.values().forEach(SparseVector::clear);
        by(root).add(row, 1);
        for (Term term : backwards) {
            SparseVector own = slopes.get(term);
            if (own != null && !term.node().operands().isEmpty()) {
                for (int n = 0; n < own.count(); n++) {
                    passBack(term, own.index(n), own.get(own.index(n)));
                }
            }
        }
        return this;
    }

    /** The derivatives by each row of a term. Rows that the root does not rest on are not set. Do not change it. */
    public SparseVector by(Term term) {
        return slopes.computeIfAbsent(term, each -> new SparseVector(each.size()));
    }

    private void passBack(Term term, int row, double slope) {
        switch (term.node()) {
            case Node.Apply(Unary function, Term operand) ->
                add(operand, row, slope, function.slope(operand.value(row), term.value(row)));
            case Node.Combine(Binary function, Term left, Term right) -> {
                add(left, row, slope, function.leftSlope(left.value(row), right.value(row)));
                add(right, row, slope, function.rightSlope(left.value(row), right.value(row)));
            }
            case Node.Sum sum -> {
                SparseVector target = by(sum.operand());
                for (int member : groupMembers.computeIfAbsent(term, each -> members(sum.groups(), each.size()))[row]) {
                    target.add(member, slope);
                }
            }
            case Node.Extreme extreme -> add(extreme.operand(), Values.extremeRow(extreme), slope, 1);
            case Node.Pick(Term operand, int[] rows) -> add(operand, rows[row], slope, 1);
            case Node.Choice choice -> add(Values.chosen(choice, row), row, slope, 1);
            case Node.Lookup(Curve curve, Term operand) ->
                add(operand, row, slope, curve.derivative(operand.value(row), 1));
            case Node.Named named -> add(named.operand(), row, slope, 1);
            default -> throw new IllegalArgumentException("Not derived: " + term);
        }
    }

    private void add(Term operand, int row, double outer, double inner) {
        if (!(operand.node() instanceof Node.Constant)) {
            // A branch that the result does not feel adds nothing, even where its own slope is infinite.
            by(operand).add(operand.isColumn() ? row : 0, outer == 0 ? 0 : outer * inner);
        }
    }

    private static int[][] members(int[] groups, int count) {
        int[] sizes = new int[count];
        Arrays.stream(groups).filter(group -> group >= 0).forEach(group -> sizes[group]++);
        int[][] members = new int[count][];
        Arrays.setAll(members, group -> new int[sizes[group]]);
        for (int row = groups.length - 1; row >= 0; row--) {
            if (groups[row] >= 0) {
                members[groups[row]][--sizes[groups[row]]] = row;
            }
        }
        return members;
    }
}
