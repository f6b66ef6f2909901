package org.emetra.ui.internal.window;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.e4.ui.internal.workbench.E4Workbench;
import org.eclipse.e4.ui.internal.workbench.swt.E4Application;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.emetra.cli.WorkbenchLauncher;
import org.emetra.core.files.Home;
import org.osgi.service.component.annotations.Component;

/** Runs the e4 application. It takes no workspace lock and saves no model, so any number may run at once. */
@Component
public final class E4Launcher implements WorkbenchLauncher {
    private static final int BAD_USAGE = 2;

    /** What the window starts from. */
    public record Startup(Preferences preferences, List<Path> files) {}

    @Override
    public int open(List<Path> files) {
        Display.setAppName("Emetra");
        Path folder = Home.folder().resolve("workbench");
        Theme.styleControls(folder);
        Display display;
        try {
            display = new Display();
        } catch (SWTError | UnsatisfiedLinkError noDisplay) {
            System.err.println("The workbench needs a graphical desktop (on Linux, GTK 3). "
                    + "For the commands, which do not, see emetra --help.");
            return BAD_USAGE;
        }
        try {
            Preferences preferences = new Preferences(folder);
            Theme.use(preferences.language(), preferences.isDark());
            E4Workbench workbench = new E4Application().createE4Workbench(new E4Arguments(), display);
            workbench.getContext().set(Startup.class, new Startup(preferences, files));
            place(workbench.getApplication().getChildren().getFirst(), preferences.size(), display);
            workbench.createAndRunUI(workbench.getApplication());
            workbench.close();
            return 0;
        } finally {
            display.dispose();
        }
    }

    private static void place(MWindow window, Point size, Display display) {
        Rectangle screen = display.getPrimaryMonitor().getClientArea();
        window.setWidth(Math.min(size.x, screen.width));
        window.setHeight(Math.min(size.y, screen.height));
        window.setX(screen.x + (screen.width - window.getWidth()) / 2);
        window.setY(screen.y + (screen.height - window.getHeight()) / 2);
    }
}
