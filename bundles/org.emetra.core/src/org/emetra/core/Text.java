package org.emetra.core;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** Words for a user, in every language. Both stand together in the code, so neither can go missing. */
public final class Text {
    public static final Text EMPTY = plain("");

    private final String english;
    private final String ukrainian;

    private Text(String english, String ukrainian) {
        this.english = english;
        this.ukrainian = ukrainian;
    }

    /** Give the English twice if there is no translation. */
    public static Text of(String english, String ukrainian) {
        return new Text(english, ukrainian);
    }

    /** The same in every language: a user's own words, a symbol or a name. */
    public static Text plain(String text) {
        return new Text(text, text);
    }

    /** Asks for the wording in each language, at once. */
    public static Text from(Function<Language, String> wording) {
        return new Text(wording.apply(Language.ENGLISH), wording.apply(Language.UKRAINIAN));
    }

    /** The parts in order, with the same separator in every language. */
    public static Text join(String separator, List<Text> parts) {
        return from(language -> parts.stream().map(part -> part.in(language)).collect(Collectors.joining(separator)));
    }

    /**
     * Fills {0} to {9}. A {@code Text} is given in the same language and a {@code Double} with six digits and the
     * language's decimal mark. Arguments are never searched for placeholders.
     */
    public Text with(Object... arguments) {
        return new Text(fill(english, arguments, Language.ENGLISH), fill(ukrainian, arguments, Language.UKRAINIAN));
    }

    /** By hand, since a regular expression here was a good part of an evaluation's time. */
    private static String fill(String pattern, Object[] arguments, Language language) {
        StringBuilder filled = new StringBuilder();
        int copied = 0;
        for (int at = pattern.indexOf('{'); at >= 0 && at + 2 < pattern.length(); at = pattern.indexOf('{', at + 1)) {
            int index = "0123456789".indexOf(pattern.charAt(at + 1));
            if (index >= 0 && index < arguments.length && pattern.charAt(at + 2) == '}') {
                filled.append(pattern, copied, at).append(word(arguments[index], language));
                copied = at + 3;
            }
        }
        return filled.append(pattern, copied, pattern.length()).toString();
    }

    private static String word(Object argument, Language language) {
        return switch (argument) {
            case Text text -> text.in(language);
            case Double number -> Numbers.significant(number, 6, language);
            default -> argument.toString();
        };
    }

    public String in(Language language) {
        return language == Language.UKRAINIAN ? ukrainian : english;
    }

    /** Whether there are no English words. */
    public boolean isEmpty() {
        return english.isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Text text && english.equals(text.english) && ukrainian.equals(text.ukrainian);
    }

    @Override
    public int hashCode() {
        return english.hashCode();
    }

    @Override
    public String toString() {
        return english;
    }
}
