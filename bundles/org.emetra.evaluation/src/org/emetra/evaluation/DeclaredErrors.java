package org.emetra.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.emetra.core.Place;
import org.emetra.core.Text;
import org.emetra.formula.Node;
import org.emetra.formula.Term;
import org.emetra.model.Diagram;
import org.emetra.model.Factor;
import org.emetra.model.Instrument;
import org.emetra.model.Study;
import org.emetra.model.UncertaintyComponent;
import org.emetra.model.access.Studies;
import org.emetra.uncertainty.ErrorSource;

/** The components that the user declared, on the bench and in diagrams, attached to the inputs they act on. */
final class DeclaredErrors {
    private record Declared(
            String quantity, String method, UncertaintyComponent component, String cause, Place place) {}

    private final List<Declared> declared = new ArrayList<>();
    private final Map<Term, Map<Declared, ErrorSource>> attached = new HashMap<>();

    DeclaredErrors(Study study) {
        for (Instrument instrument : Studies.instruments(study)) {
            for (UncertaintyComponent component : instrument.getComponents()) {
                String cause = component.getCause().isBlank() ? instrument.getName() : component.getCause();
                Place place = place(study, instrument)
                        .then(Text.of("component “{0}”", "складова «{0}»").with(cause));
                declared.add(new Declared(instrument.getMeasures().strip(), "", component, cause, place));
            }
        }
        for (Diagram diagram : study.getDiagrams()) {
            if (!diagram.getMethod().isEmpty()) {
                diagram.getFactors().forEach(factor -> collect(factor, "", diagram.getMethod()));
            }
        }
    }

    static Place place(Study study, Instrument instrument) {
        return Place.file(study.getBench().getSource())
                .then(Text.of("instrument “{0}”", "прилад «{0}»").with(instrument.getName()));
    }

    private void collect(Factor factor, String inherited, String method) {
        if (!factor.getDismissed().isBlank()) {
            return;
        }
        String quantity = factor.getQuantity().isEmpty() ? inherited : factor.getQuantity();
        UncertaintyComponent component = factor.getComponent();
        if (component != null) {
            declared.add(new Declared(
                    quantity,
                    method,
                    component,
                    factor.getName(),
                    Place.of(Text.of("diagram, factor “{0}”", "діаграма, чинник «{0}»")
                            .with(factor.getName()))));
        }
        factor.getFactors().forEach(child -> collect(child, quantity, method));
    }

    /** For a reading of the study, which all methods share: everything declared on its name. */
    List<ErrorSource> onReading(Term input) {
        return attach(input, each -> true);
    }

    /** For an input that a method made: the factors of that method's diagrams. The bench's names mean other things. */
    List<ErrorSource> onOwnInput(Term input, String method) {
        return attach(input, each -> each.method().equals(method));
    }

    private List<ErrorSource> attach(Term input, Predicate<Declared> applies) {
        String name = input.node() instanceof Node.Input node ? node.name() : "";
        Map<Declared, ErrorSource> known = attached.computeIfAbsent(input, each -> new HashMap<>());
        return declared.stream()
                .filter(each -> each.quantity().equals(name) && applies.test(each))
                .map(each -> known.computeIfAbsent(
                        each, it -> ComponentReader.read(it.component(), input, it.cause(), it.place())))
                .toList();
    }
}
