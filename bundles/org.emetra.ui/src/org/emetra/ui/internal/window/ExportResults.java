package org.emetra.ui.internal.window;

import org.eclipse.swt.SWT;
import org.emetra.core.Text;
import org.emetra.evaluation.Catalog;
import org.emetra.evaluation.Evaluator;
import org.emetra.evaluation.views.OutcomeTables;
import org.emetra.model.Study;
import org.emetra.ui.Document;
import org.emetra.ui.MenuAction;
import org.emetra.ui.Workbench;
import org.emetra.ui.widgets.Exports;
import org.osgi.service.component.annotations.Component;

/** Writes every table of the outcome to one spreadsheet. */
@Component
public final class ExportResults implements MenuAction {
    @Override
    public String id() {
        return "export-results";
    }

    @Override
    public Text title() {
        return Text.of("Export all results…", "Експортувати всі результати…");
    }

    @Override
    public Group group() {
        return Group.FILE;
    }

    @Override
    public int order() {
        return 400;
    }

    @Override
    public int shortcut() {
        return SWT.MOD1 | 'E';
    }

    @Override
    public boolean isEnabled(Workbench workbench) {
        return workbench.active().isPresent();
    }

    @Override
    public void run(Workbench workbench) {
        Document document = workbench.active().orElseThrow();
        Study study = document.snapshot();
        Catalog catalog = workbench.catalog();

        workbench.run(
                Text.of("Exporting", "Експорт"),
                progress -> OutcomeTables.all(
                        new Evaluator(catalog).evaluate(study, progress).orThrow(), catalog),
                tables -> Exports.tables(workbench, document.name() + "-results", tables));
    }
}
