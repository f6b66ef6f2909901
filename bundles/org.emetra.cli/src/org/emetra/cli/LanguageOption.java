package org.emetra.cli;

import java.util.List;
import org.emetra.core.InputException;
import org.emetra.core.Language;
import org.emetra.core.Place;
import org.emetra.core.Text;
import picocli.CommandLine.Option;

/** The language of results and messages. It never follows the machine's locale, so scripts see the same everywhere. */
final class LanguageOption {
    @Option(
            names = "--lang",
            paramLabel = "en|uk",
            order = 90,
            description = "The language of results and messages (default: en).")
    private String code = Language.ENGLISH.code();

    Language language() {
        return Language.ofCode(code)
                .orElseThrow(() -> new InputException(
                        Place.file("--lang"),
                        Text.plain("“{0}” is not on offer.").with(code),
                        Text.plain("Choose en or uk.")));
    }

    /** For messages about a command line that could not be run. */
    static Language among(List<String> arguments) {
        int at = arguments.indexOf("--lang");
        boolean ukrainian = arguments.contains("--lang=uk")
                || (at >= 0 && at + 1 < arguments.size() && "uk".equals(arguments.get(at + 1)));
        return ukrainian ? Language.UKRAINIAN : Language.ENGLISH;
    }
}
