package org.emetra.core.files;

import java.nio.file.Path;

/** The user's folder for settings, plug-ins and caches. It outlives an upgrade. */
public final class Home {
    private Home() {}

    /** The start script names it, from EMETRA_HOME or the system's usual place. */
    public static Path folder() {
        String named = System.getenv("EMETRA_HOME");
        return named == null || named.isBlank()
                ? Path.of(System.getProperty("user.home"), ".emetra")
                : Path.of(named).toAbsolutePath();
    }
}
