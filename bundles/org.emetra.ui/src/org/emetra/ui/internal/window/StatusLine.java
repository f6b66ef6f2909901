package org.emetra.ui.internal.window;

import static org.emetra.ui.Look.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.ProgressBar;
import org.emetra.core.Text;
import org.emetra.core.internal.Progress;
import org.emetra.ui.Look;
import org.emetra.ui.Look.Tone;
import org.emetra.ui.Look.Type;
import org.emetra.ui.RunningJob;
import org.emetra.ui.widgets.Forms;

/** The jobs that are running, each with its progress and a way to cancel, and the latest short message. */
final class StatusLine {
    private static final int REFRESH_MILLIS = 150;
    private static final int MESSAGE_MILLIS = 8000;
    private static final int STEPS = 1000;

    private final Composite line;
    private final Consumer<Throwable> failed;
    private final List<Running> running = new ArrayList<>();
    private final Runnable forget = () -> say(Text.EMPTY);
    private Text message = Text.EMPTY;

    private static final class Running implements RunningJob {
        private final Text title;
        private final List<Runnable> endings = new ArrayList<>();
        private volatile double fraction;
        private volatile boolean cancelled;
        private boolean ended;

        Running(Text title) {
            this.title = title;
        }

        @Override
        public void cancel() {
            cancelled = true;
        }

        @Override
        public void whenEnded(Runnable action) {
            if (ended) {
                action.run();
            } else {
                endings.add(action);
            }
        }

        void report(double done) {
            if (cancelled) {
                throw new CancellationException();
            }
            fraction = done;
        }
    }

    StatusLine(Composite parent, Consumer<Throwable> failed) {
        this.failed = failed;
        line = new Composite(parent, SWT.NONE);
        line.setBackgroundMode(SWT.INHERIT_DEFAULT);
        line.addListener(SWT.Dispose, event -> running.forEach(Running::cancel));
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 26).applyTo(line);
        refresh();
    }

    <T> RunningJob run(Text title, Function<Progress, T> work, Consumer<T> done) {
        Running job = new Running(title);
        running.add(job);
        refresh();
        Display display = line.getDisplay();
        Job.create(tr(title), (IProgressMonitor monitor) -> {
                    Runnable ending = attempt(job, work, done);
                    if (!display.isDisposed()) {
                        display.asyncExec(() -> end(job, ending));
                    }
                })
                .schedule();
        return job;
    }

    /** Does the work, and returns what the UI thread is to do next. */
    private <T> Runnable attempt(Running job, Function<Progress, T> work, Consumer<T> done) {
        Runnable cancelled =
                () -> say(Text.of("{0}: cancelled", "{0}: скасовано").with(job.title));
        try {
            T result = work.apply((task, fraction) -> job.report(fraction));
            return () -> {
                if (job.cancelled) {
                    cancelled.run();
                } else {
                    done.accept(result);
                }
            };
        } catch (CancellationException stopped) {
            return cancelled;
        } catch (RuntimeException | LinkageError | VirtualMachineError failure) {
            return () -> failed.accept(failure);
        }
    }

    private void end(Running job, Runnable ending) {
        running.remove(job);
        if (line.isDisposed()) {
            return;
        }
        refresh();
        try {
            ending.run();
        } catch (RuntimeException failure) {
            failed.accept(failure);
        }
        job.ended = true;
        job.endings.forEach(Runnable::run);
    }

    boolean isBusy() {
        return !running.isEmpty();
    }

    void say(Text text) {
        message = text;
        if (!line.isDisposed()) {
            refresh();
            line.getDisplay().timerExec(text.isEmpty() ? -1 : MESSAGE_MILLIS, forget);
        }
    }

    void refresh() {
        Forms.clear(line);
        line.setBackground(Look.color(Tone.PANEL));
        GridLayoutFactory.fillDefaults()
                .numColumns(1 + 3 * running.size())
                .margins(14, 0)
                .spacing(10, 0)
                .applyTo(line);
        GridDataFactory.swtDefaults().grab(true, true).applyTo(Forms.label(line, message, Type.SMALL, Tone.MUTED));
        for (Running job : running) {
            Forms.label(line, job.title, Type.SMALL, Tone.TEXT);
            ProgressBar bar = new ProgressBar(line, SWT.SMOOTH);
            bar.setMaximum(STEPS);
            follow(bar, job);
            Forms.link(line, Text.of("Cancel", "Скасувати"), job::cancel);
        }
        line.layout();
    }

    private static void follow(ProgressBar bar, Running job) {
        if (!bar.isDisposed()) {
            bar.setSelection((int) (job.fraction * STEPS));
            bar.getDisplay().timerExec(REFRESH_MILLIS, () -> follow(bar, job));
        }
    }
}
