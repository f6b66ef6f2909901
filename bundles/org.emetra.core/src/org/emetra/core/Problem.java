package org.emetra.core;

import java.util.List;

/** Something wrong with the user's input: where it is, what is wrong and what to do about it. */
public record Problem(Place place, Text what, Text cure) {

    public Text message() {
        Text sentences = cure.isEmpty() ? what : Text.join(" ", List.of(what, cure));
        return place.description().isEmpty() ? sentences : Text.join(": ", List.of(place.description(), sentences));
    }
}
