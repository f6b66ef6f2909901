package org.emetra.evaluation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emetra.core.Language;
import org.emetra.core.Numbers;
import org.emetra.standards.Cycle;

/** What the labels of a table's rows tell of the modes that they stand for. */
final class ModeLabels {
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,4})(?:[ .:)]\\D.*|[.)])?");
    private static final List<String> ROMAN = List.of("I II III IV V VI VII VIII IX X XI XII XIII".split(" "));

    private ModeLabels() {}

    /** The mode of each row, if all are named by speed and load (A100, idle), or all by their load (100 %, 75 %). */
    static Optional<List<Cycle.Mode>> match(List<String> labels, Cycle cycle) {
        List<String> keys = labels.stream().map(ModeLabels::key).toList();
        Function<Cycle.Mode, String> load = mode -> Numbers.exact(mode.load(), Language.ENGLISH);
        return Stream.<Function<Cycle.Mode, String>>of(mode -> mode.speed() + load.apply(mode), load)
                .map(naming -> cycle.modes().stream()
                        .map(mode -> mode.isIdle() ? "idle" : key(naming.apply(mode)))
                        .toList())
                .filter(names ->
                        keys.containsAll(names) && names.stream().distinct().count() == keys.size())
                .findFirst()
                .map(names -> keys.stream()
                        .map(key -> cycle.modes().get(names.indexOf(key)))
                        .toList());
    }

    private static String key(String label) {
        String key = label.toLowerCase(Locale.ROOT).replaceAll("[ _%/,-]", "");
        return key.matches("х\\.?х\\.?|холост.*")
                ? "idle"
                : key.replace('а', 'a').replace('в', 'b').replace('с', 'c');
    }

    /** Each row's number: its label, or the number in labels such as "Mode 3" or "III" if those run from 1 with no gap. */
    static List<OptionalDouble> numbers(List<String> labels) {
        List<Integer> roman = labels.stream()
                .map(label -> ROMAN.indexOf(label.replace('І', 'I').replace('Х', 'X')) + 1)
                .toList();
        if (IntStream.rangeClosed(1, labels.size()).allMatch(roman::contains)) {
            return roman.stream().map(number -> OptionalDouble.of(number)).toList();
        }
        List<Matcher> parts =
                labels.stream().map(NUMBERED::matcher).filter(Matcher::matches).toList();
        List<Integer> numbers =
                parts.stream().map(part -> Integer.valueOf(part.group(2))).toList();
        boolean numbered =
                parts.stream().map(part -> key(part.group(1))).distinct().count() == 1
                        && IntStream.rangeClosed(1, labels.size()).allMatch(numbers::contains);
        return numbered
                ? numbers.stream().map(number -> OptionalDouble.of(number)).toList()
                : labels.stream().map(Numbers::tryParse).toList();
    }
}
