package org.emetra.ishikawa;

import static org.emetra.evaluation.QuantifiedFactor.WHOLE_INPUT;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.emetra.core.Language;
import org.emetra.core.Text;
import org.emetra.evaluation.FreeDiagrams;
import org.emetra.model.Diagram;
import org.emetra.model.Factor;
import org.emetra.model.ModelFactory;

/** Lists of causes to start from. They hold no numbers, and their names are the user's once they are in a study. */
public enum Template {
    INVENTORY(
            "inventory",
            Text.of("Emission inventory, 18 factors", "Інвентаризація викидів, 18 чинників"),
            Text.of("Uncertainty of the emission estimate", "Невизначеність оцінки викидів"),
            Text.of(
                    "The 18 factors are Gordiyenko and Velychko's. Their figure was not at hand, so the arrangement is Emetra's reading of their text.",
                    "18 чинників узято в Гордієнко та Величка. Їхній рисунок був недоступний, тому розташування є прочитанням їхнього тексту в Emetra.")),
    GRAVIMETRIC(
            "gravimetric",
            Text.of("Gravimetric particulates", "Гравіметричне вимірювання твердих частинок"),
            Text.of("Particulates (PT)", "Тверді частинки (PT)"),
            Text.EMPTY),
    SIX_M("six-m", Text.of("The six Ms", "Шість «М»"), Text.of("Effect", "Наслідок"), Text.EMPTY);

    private final String id;
    private final Text title;
    private final Text effect;
    private final Text note;

    Template(String id, Text title, Text effect, Text note) {
        this.id = id;
        this.title = title;
        this.effect = effect;
        this.note = note;
    }

    public String id() {
        return id;
    }

    public Text title() {
        return title;
    }

    /** The template that a result's diagram starts with. */
    static Optional<Template> attachedTo(Subject subject) {
        return "inventory".equals(subject.method()) && "emission".equals(subject.result())
                ? Optional.of(INVENTORY)
                : Optional.empty();
    }

    Set<String> inputs() {
        return bones().stream().map(TemplateCauses.Cause::input).collect(Collectors.toSet());
    }

    private List<TemplateCauses.Cause> bones() {
        return switch (this) {
            case INVENTORY -> TemplateCauses.inventory();
            case GRAVIMETRIC -> TemplateCauses.gravimetric();
            case SIX_M -> TemplateCauses.sixMs();
        };
    }

    /** A new diagram that belongs to no method. */
    public Diagram freeStanding(Language language) {
        Diagram diagram = on(Set.of(), language);
        diagram.setTitle(effect.in(language));
        diagram.setCombination(FreeDiagrams.PRODUCT);
        return diagram;
    }

    /**
     * Its bones tied to those of a result's inputs that it knows, and without the bones of other inputs. If it knows
     * none, all its bones are there, and act on nothing yet.
     */
    Diagram on(Set<String> inputs, Language language) {
        Diagram diagram = ModelFactory.eINSTANCE.createDiagram();
        diagram.setNote(note.in(language));
        boolean fits = bones().stream().anyMatch(bone -> inputs.contains(bone.input()));
        for (TemplateCauses.Cause bone : bones()) {
            if (!fits || inputs.contains(bone.input())) {
                Factor factor = factor(bone, language);
                factor.setQuantity(fits ? bone.input() : "");
                factor.setCause(fits ? bone.cause() : "");
                diagram.getFactors().add(factor);
            }
        }
        return diagram;
    }

    private static Factor factor(TemplateCauses.Cause cause, Language language) {
        Factor factor =
                Copies.factor(cause.name().in(language), "", WHOLE_INPUT.equals(cause.cause()) ? "" : cause.cause());
        cause.causes().forEach(child -> factor.getFactors().add(factor(child, language)));
        return factor;
    }
}
