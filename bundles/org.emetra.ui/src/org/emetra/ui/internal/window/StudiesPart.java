package org.emetra.ui.internal.window;

import jakarta.inject.Inject;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** The one part of the e4 window. */
public final class StudiesPart {
    @Inject
    public StudiesPart(Composite parent, MWindow model, E4Launcher.Startup startup) {
        Shell shell = parent.getShell();
        MainWindow window = new MainWindow(parent, startup.preferences(), new DialogPrompts(shell), model::setLabel);
        Rectangle screen = shell.getMonitor().getClientArea();
        shell.setMinimumSize(Math.min(900, screen.width), Math.min(480, screen.height));
        shell.setImages(AppIcon.sizes(shell));
        shell.getDisplay().setRuntimeExceptionHandler(window::showFailure);
        model.getContext().set(IWindowCloseHandler.class, closing -> window.mayQuit());
        // The Quit item of macOS, and the end of a desktop session.
        shell.getDisplay().addListener(SWT.Close, event -> event.doit = shell.isDisposed() || window.mayQuit());
        shell.getDisplay().asyncExec(() -> window.start(startup.files()));
    }
}
