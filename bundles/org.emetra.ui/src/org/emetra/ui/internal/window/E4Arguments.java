package org.emetra.ui.internal.window;

import java.util.Map;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The settings that e4 would otherwise read from a product extension. */
@NonNullByDefault({})
final class E4Arguments implements IApplicationContext {
    private static final Map<String, String> PROPERTIES = Map.of(
            "applicationXMI", "org.emetra.ui/Application.e4xmi",
            "persistState", "false",
            // Look gives the colours, and the CSS engine would only slow the start.
            "cssTheme", "none");

    @Override
    public Map<String, String[]> getArguments() {
        return Map.of(APPLICATION_ARGS, new String[0]);
    }

    @Override
    public String getBrandingProperty(String key) {
        return PROPERTIES.get(key);
    }

    @Override
    public String getBrandingName() {
        return "Emetra";
    }

    @Override
    public String getBrandingDescription() {
        return getBrandingName();
    }

    @Override
    public String getBrandingId() {
        return "emetra";
    }

    @Override
    public String getBrandingApplication() {
        return "org.emetra.cli.main";
    }

    @Override
    public Bundle getBrandingBundle() {
        return FrameworkUtil.getBundle(E4Arguments.class);
    }

    @Override
    public void applicationRunning() {
        // There is no splash screen to take down.
    }

    @Override
    public void setResult(Object result, IApplication application) {
        // The launcher returns the exit status itself.
    }
}
