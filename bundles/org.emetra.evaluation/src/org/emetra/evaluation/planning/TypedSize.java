package org.emetra.evaluation.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.emetra.evaluation.BudgetReader;
import org.emetra.model.Instrument;
import org.emetra.model.Study;
import org.emetra.model.UncertaintyComponent;
import org.emetra.model.access.Studies;

/**
 * A component's size as the user typed it, on the bench or in the budget.
 *
 * @param key u, U or limit
 * @param setter changes the study
 */
record TypedSize(String key, String text, Consumer<String> setter) {

    /** Empty unless just one component answers to the knob, and one number gives its size. */
    static Optional<TypedSize> of(Study study, Knob knob) {
        List<UncertaintyComponent> found = new ArrayList<>();
        Studies.budgetInput(study, knob.quantity())
                .ifPresent(input -> input.getComponents().stream()
                        .filter(component -> knob.cause().equals(Optional.of(BudgetReader.causeOf(input, component))))
                        .forEach(found::add));
        for (Instrument instrument : Studies.instruments(study)) {
            for (UncertaintyComponent component : instrument.getComponents()) {
                String cause = component.getCause().isBlank() ? instrument.getName() : component.getCause();
                if (knob.equals(new Knob(instrument.getMeasures().strip(), Optional.of(cause)))) {
                    found.add(component);
                }
            }
        }
        return found.size() == 1 ? of(found.getFirst()) : Optional.empty();
    }

    private static Optional<TypedSize> of(UncertaintyComponent component) {
        return List.of(
                        new TypedSize("u", component.getStandard(), component::setStandard),
                        new TypedSize("U", component.getExpanded(), component::setExpanded),
                        new TypedSize("limit", component.getLimit(), component::setLimit))
                .stream()
                .filter(size -> !size.text.isBlank())
                .findFirst();
    }
}
