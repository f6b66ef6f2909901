package org.emetra.ui.internal.window;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.emetra.ui.Workbench;

/** Opens the files that are dragged onto the window. */
final class DroppedFiles {
    private DroppedFiles() {}

    static void accept(Control area, Workbench workbench) {
        DropTarget target = new DropTarget(area, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new DropTargetAdapter() {
            @Override
            @NonNullByDefault({})
            public void dragEnter(DropTargetEvent event) {
                event.detail = DND.DROP_COPY;
            }

            @Override
            @NonNullByDefault({})
            public void drop(DropTargetEvent event) {
                if (event.data instanceof String[] names) {
                    // Later, so that a dialog does not hold up the program that the files came from.
                    event.display.asyncExec(() -> Stream.of(names).map(Path::of).forEach(workbench::open));
                }
            }
        });
    }
}
