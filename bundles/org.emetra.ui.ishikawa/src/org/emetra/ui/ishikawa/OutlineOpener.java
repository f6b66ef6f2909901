package org.emetra.ui.ishikawa;

import java.nio.file.Path;
import org.emetra.ishikawa.DiagramFiles;
import org.emetra.ui.FileOpener;
import org.emetra.ui.Workbench;
import org.osgi.service.component.annotations.Component;

/** Opens Mermaid text as a new study. */
@Component
public final class OutlineOpener implements FileOpener {
    @Override
    public boolean opens(Path file) {
        return DiagramFiles.isOutline(file);
    }

    @Override
    public void open(Workbench workbench, Path file) {
        String name = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        workbench
                .openNew(DiagramFiles.studyOf(DiagramFiles.readOutline(file)), name)
                .showPage(DiagramPageProvider.ID);
    }
}
