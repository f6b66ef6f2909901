package org.emetra.launcher;

import java.security.CodeSource;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.connect.FrameworkUtilHelper;

/**
 * Tells {@code FrameworkUtil} the bundle of a class that came from the class path.
 *
 * <p>A command has the calculating bundles there as well as in Equinox, which delegates their packages to it: Java
 * keeps linked classes and lambdas in its class-data archive only for its own class loaders.
 */
public final class ClassPathBundles implements FrameworkUtilHelper {
    private static volatile @Nullable BundleContext framework;

    static void findIn(BundleContext context) {
        framework = context;
    }

    @Override
    @NonNullByDefault({})
    public Optional<Bundle> getBundle(Class<?> type) {
        BundleContext context = framework;
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (context == null || source == null || type.getClassLoader() != ClassLoader.getSystemClassLoader()) {
            return Optional.empty();
        }
        String path = source.getLocation().getPath();
        String jar = path.substring(path.lastIndexOf('/') + 1);
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getLocation().endsWith(jar)) {
                return Optional.of(bundle);
            }
        }
        return Optional.empty();
    }
}
