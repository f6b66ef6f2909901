package org.emetra.ui.internal.window;

import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.emetra.core.Language;
import org.emetra.ui.Look;

/** Switches Emetra's own colours, and asks the system's controls to follow. */
final class Theme {
    private Theme() {}

    static void use(Language language, boolean dark) {
        boolean switched = dark != Look.isDark() || dark != Display.isSystemDarkTheme();
        Look.use(language, dark);
        if (switched) {
            try {
                // SWT has this on each platform, but in no common interface.
                Class.forName("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS", true, SWT.class.getClassLoader())
                        .getMethod("setTheme", boolean.class)
                        .invoke(null, dark);
            } catch (ReflectiveOperationException missing) {
                ILog.of(Theme.class).warn("The system's controls keep their theme", missing);
            }
        }
    }
}
