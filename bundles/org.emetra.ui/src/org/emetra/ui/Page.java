package org.emetra.ui;

import org.emetra.core.Place;

/** What the window asks of a page that it shows. */
public interface Page {
    /** A page with nothing to add to what its controls do. */
    Page PLAIN = new Page() {};

    /** The commands of the Edit menu that depend on what is selected. */
    enum Edit {
        CUT,
        COPY,
        PASTE,
        SELECT_ALL
    }

    default void reveal(Place place) {}

    /** Not called while a text field has the focus, for that serves itself. */
    default void edit(Edit command) {}

    /** Puts an edit in progress into the study. Called before saving, undoing, an action and leaving the page. */
    default void commit() {}

    /** Called each time that the page comes to the front; the place to take the focus. */
    default void shown() {}
}
