package org.emetra.ui.inventory;

import org.emetra.core.Text;
import org.emetra.evaluation.BenchFactor;
import org.emetra.ui.MenuAction;
import org.emetra.ui.Workbench;
import org.osgi.service.component.annotations.Component;

/** Offers to copy a bench result into the inventory in front. */
@Component
public final class BenchFactorAction implements MenuAction {
    @Override
    public String id() {
        return "bench-factor";
    }

    @Override
    public Text title() {
        return Text.of("Take a factor from a bench test…", "Узяти коефіцієнт зі стендового випробування…");
    }

    @Override
    public Group group() {
        return Group.STUDY;
    }

    @Override
    public int order() {
        return 500;
    }

    @Override
    public boolean isEnabled(Workbench workbench) {
        return workbench
                .active()
                .filter(document -> BenchFactor.isInventory(document.study()))
                .isPresent();
    }

    @Override
    public void run(Workbench workbench) {
        workbench.active().ifPresent(document -> new BenchFactorDialog(document).open());
    }
}
