package org.emetra.standards;

import org.emetra.core.Text;

/** Where a rule or a formula comes from, edition included, and how far it was checked. */
public record Source(Text citation, Provenance provenance) {

    public boolean isCheckedAgainstLaw() {
        return provenance == Provenance.LAW;
    }

    /** The citation, and how far it was checked. */
    public Text describe() {
        return Text.plain("{0} ({1})").with(citation, provenance.title());
    }
}
