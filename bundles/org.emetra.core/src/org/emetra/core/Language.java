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

    /** The language with this ISO 639-1 code, in either case. */
    public static Optional<Language> ofCode(String code) {
        return Arrays.stream(values())
                .filter(each -> each.code.equalsIgnoreCase(code.strip()))
                .findFirst();
    }

    /** "en" or "uk". */
    public String code() {
        return code;
    }

    public char decimalMark() {
        return decimalMark;
    }
}
