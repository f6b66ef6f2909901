package org.emetra.core;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a date as people write it. */
public final class Dates {
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-./](\\d{1,2})[-./](\\d{1,2})");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-./])(\\d{1,2})\\2(\\d{4})");

    private Dates() {}

    /** Points mean day first. With slashes or hyphens the day must be plain from the numbers. */
    public static LocalDate parse(String typed, Place place) {
        String text = Numbers.tidy(typed);
        Matcher yearFirst = YEAR_FIRST.matcher(text);
        Matcher yearLast = YEAR_LAST.matcher(text);
        try {
            if (yearFirst.matches()) {
                return LocalDate.of(number(yearFirst, 1), number(yearFirst, 2), number(yearFirst, 3));
            }
            if (yearLast.matches()) {
                int first = number(yearLast, 1);
                int second = number(yearLast, 3);
                if (".".equals(yearLast.group(2)) || first > 12 || first == second) {
                    return LocalDate.of(number(yearLast, 4), second, first);
                }
                if (second > 12) {
                    return LocalDate.of(number(yearLast, 4), first, second);
                }
                throw refusal(
                        place,
                        Text.of(
                                        "In “{0}” either number may be the day.",
                                        "У «{0}» днем може бути будь-яке з двох чисел.")
                                .with(text));
            }
        } catch (DateTimeException impossible) {
            throw refusal(
                    place,
                    Text.of("There is no day “{0}”.", "Дати «{0}» не існує.").with(text));
        }
        throw refusal(
                place, Text.of("“{0}” is not a date.", "«{0}» не є датою.").with(text));
    }

    private static int number(Matcher match, int group) {
        return Integer.parseInt(match.group(group));
    }

    private static InputException refusal(Place place, Text what) {
        return new InputException(
                place,
                what,
                Text.of("Write it as 2026-03-31 or 31.03.2026.", "Напишіть її як 2026-03-31 або 31.03.2026."));
    }
}
