package org.emetra.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.emetra.core.Numbers;
import org.emetra.core.Text;

/**
 * What results.json claims. Wording is left out, and so are fields that a later version may add.
 *
 * @param methods the version of each, by id
 * @param claims by where they stand, such as "results gravimetric pt: value"
 */
record Figures(Map<String, String> methods, Map<String, String> claims) {
    /** Far under any uncertainty, and far over the last digits in which two processors may differ. */
    private static final double TOLERANCE = 1e-9;

    private static final Map<String, List<String>> COMPARED = Map.of(
            "results",
                    List.of(
                            "unit",
                            "estimate",
                            "value",
                            "u",
                            "k",
                            "U",
                            "monte_carlo.mean",
                            "monte_carlo.u",
                            "monte_carlo.low",
                            "monte_carlo.high"),
            "checks", List.of("passed"),
            "verdicts", List.of("limit", "rule", "outcome", "probability"));

    static Figures read(byte[] json) throws IOException {
        Figures figures = new Figures(new LinkedHashMap<>(), new LinkedHashMap<>());
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String list = parser.currentName();
                JsonToken start = parser.nextToken();
                if (start == JsonToken.START_ARRAY && (COMPARED.containsKey(list) || "methods".equals(list))) {
                    Map<String, Integer> seen = new HashMap<>();
                    while (parser.nextToken() == JsonToken.START_OBJECT) {
                        figures.add(list, plainFields(parser), seen);
                    }
                } else if ("validity".equals(list)) {
                    figures.claims.put(list, parser.getText());
                } else {
                    parser.skipChildren();
                }
            }
        }
        return figures;
    }

    private static Map<String, String> plainFields(JsonParser parser) throws IOException {
        Map<String, String> fields = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            JsonToken value = parser.nextToken();
            if (value == JsonToken.START_OBJECT) {
                plainFields(parser).forEach((inner, text) -> fields.put(name + "." + inner, text));
            } else if (value == JsonToken.START_ARRAY) {
                parser.skipChildren();
            } else if (value != JsonToken.VALUE_NULL) {
                fields.put(name, parser.getText());
            }
        }
        return fields;
    }

    private void add(String list, Map<String, String> fields, Map<String, Integer> seen) {
        if ("methods".equals(list)) {
            methods.put(fields.getOrDefault("id", ""), fields.getOrDefault("version", ""));
            return;
        }
        StringBuilder place = new StringBuilder(list);
        for (String name : List.of("method", "name", "row")) {
            if (fields.containsKey(name)) {
                place.append(' ').append(fields.get(name));
            }
        }
        int occurrence = seen.merge(place.toString(), 1, Integer::sum);
        String prefix = place + (occurrence > 1 ? " #" + occurrence : "") + ": ";
        COMPARED.get(list).forEach(name -> claims.put(prefix + name, fields.getOrDefault(name, "null")));
    }

    /** Another version of a method may give more than the report holds. The same one may not. */
    List<Text> differencesFrom(Figures again) {
        boolean sameVersions = again.methods.entrySet().containsAll(methods.entrySet());
        List<Text> differences = new ArrayList<>();
        claims.forEach((place, claimed) -> {
            String found = again.claims.getOrDefault(place, "—");
            if (!agree(claimed, found)) {
                differences.add(Text.of("{0} is {1} in the report, and {2} now.", "{0}: у протоколі {1}, а тепер {2}.")
                        .with(place, claimed, found));
            }
        });
        again.claims.keySet().stream()
                .filter(place -> sameVersions && !claims.containsKey(place))
                .forEach(place -> differences.add(Text.of("{0} is not in the report.", "{0}: немає в протоколі.")
                        .with(place)));
        return differences;
    }

    private static boolean agree(String claimed, String found) {
        if (claimed.equals(found)) {
            return true;
        }
        OptionalDouble first = Numbers.tryParse(claimed);
        OptionalDouble second = Numbers.tryParse(found);
        return first.isPresent()
                && second.isPresent()
                && Math.abs(first.getAsDouble() - second.getAsDouble()) <= TOLERANCE * Math.abs(first.getAsDouble());
    }
}
