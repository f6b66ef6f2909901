package org.emetra.ui.internal.document;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Listeners that last as long as their controls. One that fails does not keep the others from hearing. */
final class Listeners<T> {
    private final List<Entry<T>> entries = new CopyOnWriteArrayList<>();
    private final Set<Entry<T>> behind = new LinkedHashSet<>();

    private record Entry<T>(Control owner, Consumer<T> listener) {}

    void add(Control owner, Consumer<T> listener) {
        Entry<T> entry = new Entry<>(owner, listener);
        entries.add(entry);
        owner.addListener(SWT.Dispose, event -> {
            entries.remove(entry);
            behind.remove(entry);
        });
    }

    void tell(T value) {
        entries.forEach(entry -> tell(entry, value));
    }

    /** Tells those in sight, and notes the others for {@link #catchUp}. */
    void tellVisible(T value) {
        behind.addAll(entries);
        catchUp(value);
    }

    void catchUp(T value) {
        for (Entry<T> entry : List.copyOf(behind)) {
            if (!entry.owner().isDisposed() && inSight(entry.owner()) && behind.remove(entry)) {
                tell(entry, value);
            }
        }
    }

    /** Unlike {@code isVisible}, this holds before the window has opened. */
    private static boolean inSight(Control control) {
        return control instanceof Shell || (control.getVisible() && inSight(control.getParent()));
    }

    private void tell(Entry<T> entry, T value) {
        if (!entry.owner().isDisposed()) {
            try {
                entry.listener().accept(value);
            } catch (RuntimeException failure) {
                Display.getCurrent().getRuntimeExceptionHandler().accept(failure);
            }
        }
    }
}
