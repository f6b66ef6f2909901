package org.emetra.ui.internal.pages;

import static org.emetra.ui.Look.tr;

import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.emetra.core.Text;
import org.emetra.core.internal.Cells;
import org.emetra.io.export.Templates;
import org.emetra.method.Quantity;
import org.emetra.model.Budget;
import org.emetra.model.BudgetResult;
import org.emetra.model.ModelFactory;
import org.emetra.model.Study;
import org.emetra.model.access.Studies;
import org.emetra.ui.MenuAction;
import org.emetra.ui.Workbench;

/** The kinds of study that can be started blank. */
public enum NewStudy implements MenuAction {
    TEST(
            Text.of("New test", "Нове випробування"),
            Text.of(
                    "Type or paste the readings of a bench test.",
                    "Введіть або вставте покази стендового випробування.")),
    BUDGET(
            Text.of("New budget", "Новий бюджет"),
            Text.of(
                    "Write a formula, and get its uncertainty budget.",
                    "Напишіть формулу й отримайте її бюджет невизначеності.")),
    INVENTORY(
            Text.of("New inventory", "Нова інвентаризація"),
            Text.of("Add up the emissions of a fleet or a site.", "Підсумуйте викиди парку машин або підприємства."));

    private final Text title;
    private final Text description;

    NewStudy(Text title, Text description) {
        this.title = title;
        this.description = description;
    }

    @Override
    public String id() {
        return "new-" + name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Text title() {
        return title;
    }

    @Override
    public Text description() {
        return description;
    }

    @Override
    public Group group() {
        return Group.FILE;
    }

    @Override
    public int order() {
        return 100 + 10 * ordinal();
    }

    @Override
    public int shortcut() {
        return this == TEST ? SWT.MOD1 | 'N' : 0;
    }

    @Override
    public Spot spot() {
        return Spot.START_PAGE;
    }

    @Override
    public void run(Workbench workbench) {
        Study study = Studies.create();
        Templates templates = new Templates(workbench.catalog());
        switch (this) {
            case TEST -> addColumns(study, templates.testColumns());
            case BUDGET -> study.setBudget(blankBudget());
            case INVENTORY -> addColumns(study, templates.inventoryColumns());
        }
        workbench.openUntouched(study, tr(title));
    }

    private static Budget blankBudget() {
        BudgetResult first = ModelFactory.eINSTANCE.createBudgetResult();
        first.setName("y");
        Budget budget = ModelFactory.eINSTANCE.createBudget();
        budget.getResults().add(first);
        return budget;
    }

    private static void addColumns(Study study, List<Quantity> quantities) {
        quantities.forEach(quantity -> Studies.addColumn(study, quantity.name(), quantity.unit(), Cells.EMPTY));
    }
}
