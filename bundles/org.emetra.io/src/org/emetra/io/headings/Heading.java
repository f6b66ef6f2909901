package org.emetra.io.headings;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The words above a column. Any part may be empty.
 *
 * @param group the upper line of a heading of two, which may span several columns
 * @param unit from a row of units
 */
public record Heading(String group, String name, String unit) {

    public static Heading of(String name) {
        return new Heading("", name, "");
    }

    /** On one line. */
    public String text() {
        return Stream.of(group, name, UnitWords.isNone(unit) ? "" : "[" + UnitWords.bare(unit) + "]")
                .filter(part -> !part.isEmpty())
                .map(Keys::oneLine)
                .collect(Collectors.joining(" "));
    }
}
