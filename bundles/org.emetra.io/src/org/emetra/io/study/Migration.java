package org.emetra.io.study;

/** Brings a stored study from one format to the next. */
@FunctionalInterface
public interface Migration {
    /** @throws IllegalArgumentException if the study is damaged */
    void upgrade(Element study);
}
