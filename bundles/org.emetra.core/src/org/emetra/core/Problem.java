package org.emetra.core;

import java.util.List;

/**
 * Something wrong with the user's input.
 *
 * @param what whole sentences that say what is wrong
 * @param cure whole sentences that say what to do; may be empty
 */
public record Problem(Place place, Text what, Text cure) {

    /** The place, what is wrong and the cure, as one line. */
    public Text message() {
        Text sentences = cure.isEmpty() ? what : Text.join(" ", List.of(what, cure));
        return place.description().isEmpty() ? sentences : Text.join(": ", List.of(place.description(), sentences));
    }
}
