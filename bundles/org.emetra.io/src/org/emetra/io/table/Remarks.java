package org.emetra.io.table;

import java.util.ArrayList;
import java.util.List;
import org.emetra.core.Place;
import org.emetra.core.Problem;
import org.emetra.core.Text;

/** What the user should hear about one file. */
final class Remarks {
    final Place place;
    final List<Text> notes = new ArrayList<>();
    final List<Text> warnings = new ArrayList<>();

    Remarks(Place place) {
        this.place = place;
    }

    Place line(int line) {
        return place.then(Text.of("row {0}", "рядок {0}").with(line));
    }

    Place column(String heading) {
        return place.then(Text.of("column “{0}”", "стовпець «{0}»").with(heading));
    }

    void note(Text what) {
        notes.add(what);
    }

    void warn(Place where, Text what, Text cure) {
        warnings.add(new Problem(where, what, cure).message());
    }
}
