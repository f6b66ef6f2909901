package org.emetra.core;

import java.util.Arrays;
import java.util.Optional;

/** A language that Emetra speaks. It never depends on the machine's locale. */
public enum Language {
    ENGLISH("en", '.'),
    UKRAINIAN("uk", ',');

    private final String code;
    private final char decimalMark;

    Language(String code, char decimalMark) {
        this.code = code;
        this.decimalMark = decimalMark;
    }

    public static Optional<Language> ofCode(String code) {
        return Arrays.stream(values())
                .filter(each -> each.code.equalsIgnoreCase(code.strip()))
                .findFirst();
    }

    public String code() {
        return code;
    }

    public char decimalMark() {
        return decimalMark;
    }
}
