package org.emetra.ui;

import java.nio.file.Path;

/** Takes over the opening of some files that are not studies. Registered as an OSGi service. */
public interface FileOpener {
    boolean opens(Path file);

    void open(Workbench workbench, Path file);
}
