package org.emetra.ui;

/** Work that goes on off the UI thread. */
public interface RunningJob {
    void cancel();

    /** Runs on the UI thread once the job has finished, failed or been cancelled. */
    void whenEnded(Runnable action);
}
