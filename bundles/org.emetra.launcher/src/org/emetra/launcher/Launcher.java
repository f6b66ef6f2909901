package org.emetra.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Properties;
import org.osgi.framework.BundleException;

/**
 * The product's entry point. Unlike Eclipse's own launcher it hands every argument to the application, prints nothing
 * of its own, and lets any number of runs share one installation.
 *
 * <p>The start script sets three folders as system properties: {@code emetra.install}, {@code emetra.home}, and
 * {@code emetra.cache}, which belongs to one build of the product.
 */
public final class Launcher {
    private static final int OUR_FAULT = 70;

    private Launcher() {}

    public static void main(String[] args) {
        int status;
        try {
            status = run(args);
            if (status == 0) {
                markSuccess();
            }
        } catch (Exception | Error e) {
            System.err.println("Emetra could not run: " + e);
            if (Frameworks.DEBUG) {
                e.printStackTrace();
            }
            status = OUR_FAULT;
        }
        System.out.flush();
        System.exit(status);
    }

    private static int run(String[] args) throws Exception {
        Path install = folder("emetra.install");
        Path cache = folder("emetra.cache");
        Path scratch = Scratch.create(cache.resolve("runs"));
        Path resolved = cache.resolve("osgi");
        if (!Files.isDirectory(resolved)) {
            resolveOnce(install, scratch.resolve("first"), resolved);
        }
        // The workbench remembers its layout; a command has nothing to keep, and must not disturb another.
        Path instance = isCommand(args)
                ? scratch.resolve("instance")
                : folder("emetra.home").resolve("workbench");
        var framework = Frameworks.open(install, scratch.resolve("configuration"), resolved, instance);
        try {
            var application = new MainThreadApplication(framework.getBundleContext());
            framework.start();
            return application.run(args);
        } finally {
            Frameworks.close(framework);
        }
    }

    /** Installs and resolves the bundles, and publishes the result, which later runs only read. */
    private static void resolveOnce(Path install, Path draft, Path resolved)
            throws IOException, BundleException, InterruptedException {
        // Equinox leaves its locations in the system properties, where they would mislead the next framework.
        Properties before = (Properties) System.getProperties().clone();
        System.setProperty("eclipse.application.launchDefault", "false");
        var framework = Frameworks.open(install, draft, null, draft.resolveSibling("first-instance"));
        try {
            BundleList.read(install).installInto(framework.getBundleContext());
            framework.start();
        } finally {
            Frameworks.close(framework);
            System.setProperties(before);
        }
        try {
            Files.move(draft, resolved, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // Another first run may have been quicker, and its result is as good.
            if (!Files.isDirectory(resolved)) {
                throw e;
            }
        }
    }

    /** Tells the start script that this run did its job, and so loaded the classes worth archiving. */
    private static void markSuccess() {
        String mark = System.getProperty("emetra.successMark", "");
        try {
            if (!mark.isEmpty()) {
                Files.write(Path.of(mark), new byte[0]);
            }
        } catch (IOException e) {
            // A later run records the archive again.
        }
    }

    private static boolean isCommand(String[] args) {
        return args.length > 0 && args[0].matches("[a-z][a-z-]*");
    }

    private static Path folder(String property) {
        String value = System.getProperty(property);
        if (value == null) {
            throw new IllegalStateException(property + " is not set. Start Emetra with its start script.");
        }
        return Path.of(value).toAbsolutePath();
    }
}
