package org.emetra.plugin.formula;

import java.util.regex.Pattern;
import org.emetra.core.InputException;
import org.emetra.core.Place;
import org.emetra.core.Text;

/** A plug-in's name is also that of its file and of its bundle, so it keeps to what suits both on every system. */
public final class PlugInNames {
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]*(\\.[A-Za-z0-9_-]+)*");
    private static final int LONGEST = 100;

    private PlugInNames() {}

    public static String require(String name, Place place) {
        if (name.length() > LONGEST || !NAME.matcher(name).matches()) {
            throw new InputException(
                    place,
                    Text.of("“{0}” cannot name a plug-in.", "«{0}» не може бути назвою модуля.")
                            .with(name),
                    Text.of(
                            "Begin with a Latin letter, and use only such letters, digits, points, - and _, as in mylab.soot.",
                            "Почніть із латинської літери й уживайте лише такі літери, цифри, крапки, - і _, як-от mylab.soot."));
        }
        return name;
    }
}
