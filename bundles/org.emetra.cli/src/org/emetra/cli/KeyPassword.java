package org.emetra.cli;

import java.io.Console;
import java.util.Arrays;
import java.util.function.Function;
import org.emetra.core.InputException;
import org.emetra.core.Language;
import org.emetra.core.Place;
import org.emetra.core.Text;
import org.emetra.report.seal.SelfSignedKey;

/** The password of a signing key. No option takes it, since other users can read a process's arguments. */
final class KeyPassword {
    static final String HELP = "The password is asked for, or taken from EMETRA_KEY_PASSWORD.";

    private KeyPassword() {}

    /** Wipes the password afterwards. A new one is asked for twice. */
    static <T> T use(boolean isNew, Language language, Function<char[], T> user) {
        String given = System.getenv("EMETRA_KEY_PASSWORD");
        char[] password =
                given == null ? ask(Text.of("Key password: ", "Пароль ключа: "), language) : given.toCharArray();
        try {
            if (given == null && isNew) {
                SelfSignedKey.checkRepeated(password, ask(Text.of("Once more: ", "Ще раз: "), language));
            }
            return user.apply(password);
        } finally {
            Arrays.fill(password, '\0');
        }
    }

    private static char[] ask(Text prompt, Language language) {
        Console console = System.console();
        char[] typed = console == null ? null : console.readPassword("%s", prompt.in(language));
        if (typed == null) {
            throw new InputException(
                    Place.NOWHERE,
                    Text.of("The key's password is needed.", "Потрібен пароль ключа."),
                    Text.of(
                            "Run the command in a terminal, or set EMETRA_KEY_PASSWORD.",
                            "Запустіть команду в терміналі або задайте EMETRA_KEY_PASSWORD."));
        }
        return typed;
    }
}
