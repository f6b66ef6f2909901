package org.emetra.ui.plugin;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.emetra.core.InputException;
import org.emetra.core.Text;
import org.emetra.ui.Look;
import org.emetra.ui.Look.Tone;
import org.emetra.ui.Workbench;
import org.emetra.ui.widgets.Forms;

/** What the list and the editor have in common. */
final class Windows {
    private Windows() {}

    /** A modal window in the middle of the workbench, and never larger than it. */
    static Shell create(Workbench workbench, Text title, int width, int height) {
        Shell shell = new Shell(workbench.shell(), SWT.DIALOG_TRIM | SWT.RESIZE | SWT.MAX | SWT.APPLICATION_MODAL);
        shell.setText(Look.tr(title));
        shell.setBackground(Look.color(Tone.PAGE));
        shell.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(shell);
        Rectangle around = workbench.shell().getBounds();
        int wide = Math.min(width, around.width - 40);
        int high = Math.min(height, around.height - 50);
        shell.setBounds(around.x + (around.width - wide) / 2, around.y + (around.height - high) / 2, wide, high);
        return shell;
    }

    /** A strip at the foot of a window, for a message and buttons. */
    static Composite footer(Shell shell) {
        Forms.rule(shell);
        Composite footer = new Composite(shell, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(20, 12).spacing(8, 10).applyTo(footer);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(footer);
        return footer;
    }

    /** Shows bad input to the user. */
    static Runnable guarded(Workbench workbench, Runnable action) {
        return () -> {
            try {
                action.run();
            } catch (InputException refused) {
                workbench.showProblem(refused.problem());
            }
        };
    }
}
