package org.emetra.ui.internal.window;

import java.util.List;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** Finds what other bundles add to the window. */
final class Services {
    private Services() {}

    static <S> List<S> all(Class<S> type) {
        BundleContext context = FrameworkUtil.getBundle(Services.class).getBundleContext();
        try {
            return context.getServiceReferences(type, null).stream()
                    .map(context::getService)
                    .filter(Objects::nonNull)
                    .toList();
        } catch (InvalidSyntaxException noFilterIsGiven) {
            throw new IllegalStateException(noFilterIsGiven);
        }
    }
}
