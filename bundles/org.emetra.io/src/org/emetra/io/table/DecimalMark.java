package org.emetra.io.table;

/** What parts a number's whole from its fraction. The other mark may then stand between thousands. */
public enum DecimalMark {
    POINT,
    COMMA
}
