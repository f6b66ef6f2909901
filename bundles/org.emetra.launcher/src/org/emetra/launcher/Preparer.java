package org.emetra.launcher;

/** Runs the {@code Runnable} that {@code emetra.prepare} names, from the class path, while Equinox starts. */
final class Preparer extends Thread {
    private final String task = System.getProperty("emetra.prepare", "");

    Preparer() {
        super("Prepare the command");
        setDaemon(true);
    }

    @Override
    public void run() {
        if (task.isEmpty()) {
            return;
        }
        try {
            Class.forName(task)
                    .asSubclass(Runnable.class)
                    .getConstructor()
                    .newInstance()
                    .run();
        } catch (ReflectiveOperationException broken) {
            throw new IllegalStateException(broken);
        }
    }
}
