package org.emetra.ui.internal.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.emetra.core.Problem;
import org.emetra.core.Text;

/** Everything that waits for the user or leaves the window. Tests answer in the user's place. */
public interface Prompts {
    Optional<Path> chooseOpen(Text title, Optional<Path> folder, List<String> extensions);

    Optional<Path> chooseSave(Text title, Optional<Path> folder, String proposedName, List<String> extensions);

    /** The index of the answer, or -1. */
    int ask(Text question, Text detail, List<Text> answers);

    void show(Problem problem);

    /** False if the system has no viewer for it. */
    boolean launch(Path file);
}
