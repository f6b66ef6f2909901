package org.emetra.evaluation;

import java.util.List;
import java.util.stream.IntStream;
import org.emetra.formula.Term;
import org.emetra.formula.graph.Graph;
import org.emetra.method.Estimates;
import org.emetra.uncertainty.ErrorModel;
import org.emetra.uncertainty.Estimate;
import org.emetra.uncertainty.engine.Coverage;
import org.emetra.uncertainty.engine.FirstOrder;

/** Gives a method the uncertainties for its own tables and charts. */
record MethodEstimates(Statement statement, List<Result> results, Coverage coverage) implements Estimates {
    @Override
    public List<Estimate> of(Term term) {
        List<Estimate> known = results.stream()
                .filter(result -> result.term() == term)
                .map(Result::estimate)
                .toList();
        if (known.size() == term.size()) {
            return known;
        }
        FirstOrder firstOrder = new FirstOrder(term, errorsOf(term), coverage);
        return IntStream.range(0, term.size()).mapToObj(firstOrder::at).toList();
    }

    @Override
    public ErrorModel errorsOf(Term term) {
        return statement.errors(Graph.inputs(term));
    }
}
