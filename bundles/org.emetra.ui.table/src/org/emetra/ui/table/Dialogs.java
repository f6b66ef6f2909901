package org.emetra.ui.table;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.emetra.core.Text;
import org.emetra.ui.Look;
import org.emetra.ui.Look.Tone;
import org.emetra.ui.widgets.Forms;

/** The frame that this bundle's dialogs share. They are modal for the user, but do not block their caller. */
final class Dialogs {
    private Dialogs() {}

    static Shell create(Shell owner, Text title) {
        Shell dialog = new Shell(owner, SWT.DIALOG_TRIM | SWT.RESIZE | SWT.APPLICATION_MODAL);
        dialog.setText(Look.tr(title));
        dialog.setBackground(Look.color(Tone.PAGE));
        dialog.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults().margins(20, 14).spacing(8, 10).applyTo(dialog);
        return dialog;
    }

    /** Adds the default button and Cancel, and gives the former. */
    static Button buttons(Composite parent, Text title, Runnable action) {
        Composite row = Forms.row(parent);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(row);
        Button done = Forms.primaryButton(row, title, action);
        parent.getShell().setDefaultButton(done);
        Forms.button(row, Text.of("Cancel", "Скасувати"), parent.getShell()::close);
        return done;
    }

    static void open(Shell dialog, int width, int height) {
        Rectangle around = dialog.getParent().getBounds();
        Rectangle screen = dialog.getMonitor().getClientArea();
        Point size = new Point(Math.min(width, screen.width - 40), Math.min(height, screen.height - 60));
        dialog.setBounds(
                around.x + (around.width - size.x) / 2,
                Math.max(screen.y, around.y + (around.height - size.y) / 3),
                size.x,
                size.y);
        dialog.open();
    }
}
