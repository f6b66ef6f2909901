package org.emetra.standards;

import java.util.Locale;
import org.emetra.core.Text;

/** How far a formula or a figure was checked. */
public enum Provenance {
    LAW(Text.of("checked against the legal text", "звірено з текстом нормативного акта")),
    PAPER(Text.of(
            "as published; not checked against a legal text", "за публікацією; з нормативним текстом не звірено")),
    SECONDARY(Text.of(
            "from a secondary source; not checked against the legal text",
            "із вторинного джерела; з нормативним текстом не звірено")),
    RECALLED(Text.of("not checked against any text", "з жодним текстом не звірено")),
    RESTORED(Text.of(
            "restored from a damaged text; not checked against a legal text",
            "відновлено з пошкодженого тексту; з нормативним текстом не звірено")),
    /** Supplied by the user or by a plug-in's author, or Emetra's own. */
    UNSTATED(Text.of("not checked against a legal text", "з нормативним текстом не звірено"));

    private final Text title;

    Provenance(Text title) {
        this.title = title;
    }

    /** Its name in files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Text title() {
        return title;
    }
}
