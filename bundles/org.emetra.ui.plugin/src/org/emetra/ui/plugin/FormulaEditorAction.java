package org.emetra.ui.plugin;

import org.emetra.core.Text;
import org.emetra.ui.MenuAction;
import org.emetra.ui.Workbench;
import org.osgi.service.component.annotations.Component;

/** Opens the editor on a formula file to start from. */
@Component
public final class FormulaEditorAction implements MenuAction {
    @Override
    public String id() {
        return "plugin.editor";
    }

    @Override
    public Text title() {
        return Text.of("Formula editor…", "Редактор формул…");
    }

    @Override
    public Group group() {
        return Group.TOOLS;
    }

    @Override
    public int order() {
        return 400;
    }

    @Override
    public void run(Workbench workbench) {
        new FormulaEditor(workbench).openNew();
    }
}
