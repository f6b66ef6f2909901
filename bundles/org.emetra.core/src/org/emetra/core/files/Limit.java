package org.emetra.core.files;

import org.emetra.core.InputException;
import org.emetra.core.Place;
import org.emetra.core.Text;

/** How large a file may be, in each respect. All lie well above real use; docs/files.md lists them. */
public enum Limit {
    TOML_MEGABYTES(4, "MB", "МБ"),
    TABLE_MEGABYTES(512, "MB", "МБ"),
    STUDY_MEGABYTES(512, "MB", "МБ"),
    UNPACKED_MEGABYTES(1024, "MB when unpacked", "МБ після розпакування"),
    ROWS(5_000_000, "rows", "рядків"),
    COLUMNS(2_000, "columns", "стовпців"),
    CELLS(50_000_000, "cells", "клітинок"),
    ROW_LENGTH(1_000_000, "characters in a row", "символів у рядку"),
    NESTING(200, "levels of nesting", "рівнів вкладення");

    private final int most;
    private final Text what;

    Limit(int most, String english, String ukrainian) {
        this.most = most;
        what = Text.of(english, ukrainian);
    }

    public int most() {
        return most;
    }

    public void check(long count, Place place) {
        if (count > most) {
            throw refusal(place);
        }
    }

    /** For the limits in megabytes. */
    public void checkBytes(long bytes, Place place) {
        check(Math.ceilDiv(bytes, 1 << 20), place);
    }

    public InputException refusal(Place place) {
        return new InputException(
                place,
                Text.of("The file is past the limit of {0} {1}.", "Файл перевищує межу: {0} {1}.")
                        .with(most, what),
                Text.of(
                        "Check that it is the file you meant, or split it.",
                        "Перевірте, чи це потрібний файл, або розділіть його."));
    }

    /** For a file within the limits that the heap cannot hold. */
    public static InputException outOfMemory(Place place) {
        return new InputException(
                place,
                Text.of("The file does not fit in memory.", "Файл не вміщується в пам’ять."),
                Text.of(
                        "Split it, or allow more memory, as with EMETRA_JAVA_OPTS=-Xmx4g.",
                        "Розділіть його або надайте більше пам’яті, наприклад EMETRA_JAVA_OPTS=-Xmx4g."));
    }
}
