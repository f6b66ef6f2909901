package org.emetra.cli;

import java.nio.file.Path;
import java.util.List;

/** A service of the workbench, so that the command line loads none of it. */
public interface WorkbenchLauncher {

    /** Runs the workbench on the calling thread until it is closed, and gives the exit status. */
    int open(List<Path> files);
}
