package org.emetra.ui.plugin;

import org.emetra.core.Text;
import org.emetra.ui.MenuAction;
import org.emetra.ui.Workbench;
import org.osgi.service.component.annotations.Component;

/** Opens the list of plug-ins. */
@Component
public final class PlugInsAction implements MenuAction {
    @Override
    public String id() {
        return "plugin.list";
    }

    @Override
    public Text title() {
        return Text.of("Plug-ins…", "Модулі…");
    }

    @Override
    public Group group() {
        return Group.TOOLS;
    }

    @Override
    public int order() {
        return 410;
    }

    @Override
    public void run(Workbench workbench) {
        new PlugInsDialog(workbench).open();
    }
}
