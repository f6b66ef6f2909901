package org.emetra.method.budget;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.emetra.core.Text;
import org.emetra.formula.Term;
import org.emetra.method.Description;
import org.emetra.method.Method;
import org.emetra.method.Model;
import org.emetra.method.Quantity;
import org.emetra.method.Readings;
import org.emetra.method.TypedModel;
import org.emetra.standards.Provenance;
import org.osgi.service.component.annotations.Component;

/** States the formulas of a study's budget. */
@Component
public final class BudgetMethod implements Method {
    private static final String ID = "budget";
    private static final Text TITLE = Text.of("Uncertainty budget", "Бюджет невизначеності");

    @Override
    public Description description() {
        return Description.of(ID, "1.0.0", TITLE)
                .summary(
                        Text.of(
                                "Any measurement model typed as formulas, with several results and their correlations. Its inputs and formulas come from a budget file or the study.",
                                "Довільна модель вимірювання, задана формулами, з кількома результатами та їхніми кореляціями. Вхідні величини й формули беруться з файлу бюджету або з дослідження."))
                .source(Text.plain("JCGM 100:2008 (GUM); JCGM 101:2008"), Provenance.SECONDARY)
                .at(900);
    }

    @Override
    public void state(Readings in, Model out) {
        Optional<TypedModel> budget = in.budget();
        if (budget.isEmpty()) {
            out.result(Quantity.whole(ID, "", TITLE), Term.missing(ID));
            return;
        }
        List<Definition> definitions =
                budget.get().results().stream().map(Definition::of).toList();
        Map<String, Term> named = new HashMap<>(budget.get().inputs());
        Map<String, String> shownUnits = new HashMap<>();
        Units units = new Units(out);
        for (Definition definition : Definition.inOrderOfUse(definitions)) {
            Units.Converted result = units.convert(definition.expression().toTerm(named), definition.typed());
            named.put(definition.name(), result.term());
            shownUnits.put(definition.name(), result.unit());
        }
        for (Definition definition : definitions) {
            String name = definition.name();
            String description = definition.typed().description();
            Text title = Text.plain(description.isEmpty() ? name : description + ", " + name);
            out.result(
                    Quantity.whole(name, shownUnits.getOrDefault(name, ""), title),
                    Objects.requireNonNull(named.get(name)));
        }
        warnOfUnused(budget.get(), definitions, out);
    }

    private static void warnOfUnused(TypedModel budget, List<Definition> definitions, Model out) {
        Set<String> used = definitions.stream()
                .flatMap(definition -> definition.expression().names().stream())
                .collect(Collectors.toSet());
        List<String> unused = budget.inputs().keySet().stream()
                .filter(name -> !used.contains(name))
                .toList();
        if (!unused.isEmpty()) {
            out.warn(Text.of(
                            "No formula uses these inputs, so their uncertainty is not counted: {0}.",
                            "Жодна формула не використовує цих величин, тож їхню невизначеність не враховано: {0}.")
                    .with(String.join(", ", unused)));
        }
    }
}
