package org.emetra.ui.internal.window;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/** The shortcuts that have no menu item: Ctrl with a digit for a page, and the other usual key for Redo. */
final class ExtraKeys {
    private ExtraKeys() {}

    static void install(MainWindow window, Control owner) {
        Listener filter = event -> {
            if (event.widget instanceof Control control
                    && control.getShell() == owner.getShell()
                    && press(window, event)) {
                event.doit = false;
                event.type = SWT.None;
            }
        };
        owner.getDisplay().addFilter(SWT.KeyDown, filter);
        owner.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.KeyDown, filter));
    }

    private static boolean press(MainWindow window, Event key) {
        int modifiers = key.stateMask & SWT.MODIFIER_MASK;
        if (modifiers == SWT.MOD1 && key.keyCode >= '1' && key.keyCode <= '9') {
            window.view().ifPresent(view -> view.showPage(key.keyCode - '1'));
            return true;
        }
        if (modifiers == (SWT.MOD1 | SWT.MOD2) && key.keyCode == 'z') {
            window.actions().stream()
                    .filter(action -> "redo".equals(action.id()))
                    .forEach(window::perform);
            return true;
        }
        return false;
    }
}
