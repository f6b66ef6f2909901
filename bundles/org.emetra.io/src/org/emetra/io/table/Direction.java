package org.emetra.io.table;

/** Where a table's modes are. */
public enum Direction {
    /** One row a mode, under the headings. */
    ROWS,
    /** One column a mode, as test reports print them. */
    COLUMNS
}
