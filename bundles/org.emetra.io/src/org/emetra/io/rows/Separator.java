package org.emetra.io.rows;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.emetra.core.Text;

/** What stands between the cells of a text file. */
public record Separator(String mark) {
    public static final Separator TAB = new Separator("\t");
    public static final Separator SEMICOLON = new Separator(";");
    public static final Separator COMMA = new Separator(",");
    public static final Separator BAR = new Separator("|");
    /** Any run of spaces and tabs. */
    public static final Separator SPACES = new Separator(" ");
    /** Two spaces or more, so that a cell may hold single ones. */
    public static final Separator WIDE_SPACES = new Separator("  ");

    /** In the order of preference among those that fit a file equally well. */
    public static final List<Separator> USUAL = List.of(TAB, SEMICOLON, BAR, COMMA, WIDE_SPACES, SPACES);

    /** By its {@link #name}, or as one character. */
    public static Optional<Separator> named(String name) {
        String wanted = "\\t".equals(name) ? "tab" : name.toLowerCase(Locale.ROOT);
        return USUAL.stream()
                .filter(usual -> usual.name().equals(wanted) || usual.name().equals(wanted + "s"))
                .findFirst()
                .or(() -> name.matches("[^\"\\r\\n\\d]") ? Optional.of(new Separator(name)) : Optional.empty());
    }

    public String name() {
        return switch (mark) {
            case "\t" -> "tab";
            case ";" -> "semicolon";
            case "," -> "comma";
            case "|" -> "bar";
            case " " -> "spaces";
            case "  " -> "wide-spaces";
            default -> mark;
        };
    }

    public Text title() {
        return switch (mark) {
            case "\t" -> Text.of("tabs", "табуляція");
            case ";" -> Text.of("semicolons", "крапка з комою");
            case "," -> Text.of("commas", "кома");
            case "|" -> Text.of("vertical bars", "вертикальна риска");
            case " " -> Text.of("spaces", "пробіли");
            case "  " -> Text.of("two spaces or more", "два пробіли або більше");
            default -> Text.of("“{0}”", "«{0}»").with(mark);
        };
    }

    public boolean isSpaces() {
        return mark.startsWith(" ");
    }
}
