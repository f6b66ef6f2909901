package org.emetra.core;

import java.util.List;

/**
 * Where something is in the user's input.
 *
 * @param description for people: the file, the row and the column
 * @param name the quantity or setting, for a front end to lead the user there; or empty
 * @param row the table's row counted from 0, or -1
 */
public record Place(Text description, String name, int row) {
    /** For a problem of the input as a whole. */
    public static final Place NOWHERE = new Place(Text.EMPTY, "", -1);

    /** A place that only people can find. For a reading, ask {@code Readings.place}. */
    public static Place of(Text description) {
        return new Place(description, "", -1);
    }

    public static Place file(String file) {
        return of(Text.plain(file));
    }

    /** @param line counted from 1 */
    public static Place line(String file, int line) {
        return file(file).then(Text.of("line {0}", "рядок {0}").with(line));
    }

    /** A narrower place within this one. */
    public Place then(Text part) {
        return new Place(description.isEmpty() ? part : Text.join(", ", List.of(description, part)), name, row);
    }

    /** The same words, leading a front end to this value. */
    public Place about(String quantityOrSetting, int tableRow) {
        return new Place(description, quantityOrSetting, tableRow);
    }
}
