package org.emetra.plugin.formula;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.emetra.core.Language;
import org.emetra.core.Place;

/** The formula file that a newcomer starts from. It works as it stands. */
public final class FormulaTemplate {
    private FormulaTemplate() {}

    public static String text(String id, Language language) {
        PlugInNames.require(id, Place.NOWHERE);
        try (InputStream in = FormulaTemplate.class.getResourceAsStream("template.toml")) {
            // A comment is written as "# English | Ukrainian".
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replaceAll("(?m)^# (.*) \\| (.*)$", language == Language.UKRAINIAN ? "# $2" : "# $1")
                    .replace("@ID@", id);
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }
}
