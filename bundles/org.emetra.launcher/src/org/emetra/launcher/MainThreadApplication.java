package org.emetra.launcher;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.runnable.ApplicationLauncher;
import org.eclipse.osgi.service.runnable.ParameterizedRunnable;
import org.osgi.framework.BundleContext;

/** Takes the application from Equinox and runs it on the main thread, which SWT needs on macOS. */
final class MainThreadApplication implements ApplicationLauncher {
    private static final long PATIENCE_SECONDS = 30;

    private final BlockingQueue<ParameterizedRunnable> offered = new LinkedBlockingQueue<>();
    private final BundleContext context;

    MainThreadApplication(BundleContext context) {
        this.context = context;
    }

    /** Returns the application's exit status. The framework must have started. */
    int run(String[] args) throws Exception {
        context.registerService(ApplicationLauncher.class, this, null);
        ParameterizedRunnable application = offered.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
        if (application == null) {
            throw new IllegalStateException("The application did not start.");
        }
        return application.run(args) instanceof Integer status ? status : 0;
    }

    @Override
    @NonNullByDefault({})
    public void launch(ParameterizedRunnable application, Object ignoredArguments) {
        offered.add(application);
    }

    @Override
    public void shutdown() {
        // The framework is only stopped after the application has returned.
    }
}
