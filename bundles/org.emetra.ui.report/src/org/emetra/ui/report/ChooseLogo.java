package org.emetra.ui.report;

import org.emetra.core.Text;
import org.emetra.report.Letterhead;
import org.emetra.ui.MenuAction;
import org.emetra.ui.Workbench;
import org.osgi.service.component.annotations.Component;

/** Keeps a picture as the logo of every report from now on. */
@Component
public final class ChooseLogo implements MenuAction {
    private static final Text TITLE = Text.of("Logo for reports", "Логотип для протоколів");

    @Override
    public String id() {
        return "report.logo";
    }

    @Override
    public Text title() {
        return Text.of("Logo for reports…", "Логотип для протоколів…");
    }

    @Override
    public Group group() {
        return Group.TOOLS;
    }

    @Override
    public int order() {
        return 320;
    }

    @Override
    public void run(Workbench workbench) {
        workbench
                .chooseOpen(TITLE, "png", "jpg", "jpeg")
                .ifPresent(file -> workbench.run(
                        TITLE,
                        progress -> Letterhead.installLogo(file),
                        kept -> workbench.inform(
                                Text.of("Reports now carry the logo {0}", "Тепер протоколи матимуть логотип {0}")
                                        .with(kept))));
    }
}
