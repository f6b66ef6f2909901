package org.emetra.io.headings;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emetra.evaluation.Catalog;
import org.emetra.formula.units.Unit;
import org.emetra.io.headings.Meaning.Fit;
import org.emetra.io.headings.Vocabulary.Sense;
import org.emetra.io.headings.Vocabulary.Strength;
import org.emetra.method.Parameter;
import org.emetra.method.Quantity;

/** Recognises headings by the names in a catalog. */
public final class Headings {
    private static final Pattern BASIS = Pattern.compile(
            "(?iu)[ _,(]+(?:(dry|сух(?:ий|а|і|ой|ая|ие|\\.)?)|wet|волог(?:ий|а|і|\\.)?|влажн(?:ый|ая|ые|\\.)?)\\)?(?![^ _,(\\[])");
    private static final List<String> GASES = List.of("nox", "co", "hc", "co2");

    private final Vocabulary vocabulary;

    public Headings(Catalog catalog) {
        vocabulary = new Vocabulary(catalog);
    }

    /** The quantity that the text begins by naming, whatever follows. */
    public Optional<Quantity> resembled(String text) {
        List<Split> splits = Split.all(Keys.plain(text));
        return firstQuantity(splits, vocabulary::own).or(() -> firstQuantity(splits, vocabulary::senses));
    }

    private static Optional<Quantity> firstQuantity(List<Split> splits, Function<String, List<Sense>> lookUp) {
        for (Split split : splits) {
            for (Sense sense : lookUp.apply(split.name())) {
                if (sense.parameter() instanceof Quantity quantity) {
                    return Optional.of(quantity);
                }
            }
        }
        return Optional.empty();
    }

    public Optional<Meaning> meaning(Heading heading) {
        String name = Keys.plain(heading.name());
        String unit = UnitWords.isNone(heading.unit()) ? "" : UnitWords.bare(heading.unit());
        if (heading.group().isEmpty()) {
            return read(name, unit, "");
        }
        String upper = Keys.plain(heading.group());
        Split group = withUnit(upper);
        Split own = withUnit(name);
        String after = own.name() + " " + group.name() + (own.unit().isEmpty() ? "" : " [" + own.unit() + "]");
        return read(group.name() + " " + name, unit, group.unit())
                .or(() -> read(after, unit, group.unit()))
                .or(() -> read(name, unit, group.unit()))
                // The lower line may be a description, but must not be an unknown unit.
                .or(() -> read(upper, unit, "")
                        .filter(found ->
                                isText(found.parameter()) || !found.unit().isEmpty()));
    }

    /** The unit that a heading gives, for a column whose quantity the user has named. */
    public static String unitIn(Heading heading, Quantity quantity) {
        String given = heading.unit();
        for (String part : List.of(heading.name(), heading.group())) {
            for (Split split : Split.all(Keys.plain(part)).reversed()) {
                boolean isUnit = part.contains("[")
                        || (split.marked()
                                ? UnitWords.isUnit(split.unit())
                                : fitting(split, quantity).isPresent());
                given = UnitWords.isNone(given) && isUnit ? split.unit() : given;
            }
        }
        return UnitWords.isNone(given) || isText(quantity)
                ? ""
                : UnitWords.like(given, quantity.unit()).orElse(UnitWords.bare(given));
    }

    private static Split withUnit(String text) {
        return Split.all(text).stream()
                .filter(split -> split.marked() && (text.contains("[") || UnitWords.isUnit(split.unit())))
                .findFirst()
                .orElse(new Split(text, "", false));
    }

    /**
     * @param below the unit under the name, which must agree with one in it
     * @param above the group's unit, for a name with none
     */
    private Optional<Meaning> read(String text, String below, String above) {
        List<Split> splits = Split.all(text).stream()
                .map(split -> completed(split, below, above))
                .sorted(Comparator.comparing(split -> split.unit().isEmpty()))
                .toList();
        return fitting(splits, vocabulary::own)
                .or(() -> fitting(splits, vocabulary::senses))
                .or(() -> withBasis(text, below, above))
                .or(() -> misfit(splits, text.contains("[") || !below.isEmpty()));
    }

    private static Split completed(Split split, String below, String above) {
        if (UnitWords.isNone(split.unit())) {
            return new Split(split.name(), below.isEmpty() ? above : below, true);
        }
        boolean agree = below.isEmpty()
                || UnitWords.any(below)
                        .flatMap(unit -> UnitWords.like(split.unit(), unit)
                                .filter(own -> Unit.of(own).convert(1, Unit.of(unit)) == 1))
                        .isPresent();
        return agree ? split : new Split(split.name(), split.unit() + " ≠ " + below, split.marked());
    }

    private static Optional<Meaning> fitting(List<Split> splits, Function<String, List<Sense>> lookUp) {
        for (Split split : splits) {
            for (Sense sense : lookUp.apply(split.name())) {
                Fit fit = sense.strength() == Strength.WEAK ? Fit.WEAK : Fit.GOOD;
                Optional<String> unit = Optional.empty();
                if (split.unit().isEmpty()) {
                    unit = sense.strength() == Strength.SYMBOL ? unit : Optional.of("");
                } else if (sense.parameter() instanceof Quantity quantity && !isText(quantity)) {
                    boolean anyKind = quantity.isInAnyUnit() && sense.strength() != Strength.SYMBOL;
                    unit = fitting(split, quantity).or(() -> anyKind ? ofAnyKind(split) : Optional.empty());
                }
                if (unit.isPresent()) {
                    return Optional.of(new Meaning(sense.parameter(), unit.get(), fit, ""));
                }
            }
        }
        return Optional.empty();
    }

    /** The 1 in "NOx 1" counts analysers, and does not mean a fraction. */
    private static Optional<String> fitting(Split split, Quantity quantity) {
        return !split.marked() && "1".equals(split.unit())
                ? Optional.empty()
                : UnitWords.like(split.unit(), quantity.unit());
    }

    private static Optional<String> ofAnyKind(Split split) {
        return UnitWords.any(split.unit()).filter(unit -> split.marked() || unit.contains("/"));
    }

    private Optional<Meaning> withBasis(String text, String below, String above) {
        Matcher word = BASIS.matcher(text);
        if (!word.find()) {
            return Optional.empty();
        }
        String basis = word.group(1) == null ? "wet" : "dry";
        boolean closes = !word.group().contains("(") && word.group().endsWith(")");
        return read(text.substring(0, word.start()) + (closes ? ")" : "") + text.substring(word.end()), below, above)
                .filter(found -> GASES.contains(found.parameter().name().toLowerCase(Locale.ROOT)))
                .map(found -> new Meaning(found.parameter(), found.unit(), found.fit(), basis));
    }

    /** A clear name with a unit that does not fit keeps its quantity, so that it is refused and not passed over. */
    private Optional<Meaning> misfit(List<Split> splits, boolean surelyUnit) {
        for (Split split : splits) {
            boolean isUnit = split.marked() && (surelyUnit || UnitWords.isUnit(split.unit()));
            for (Sense sense : isUnit ? vocabulary.senses(split.name()) : List.<Sense>of()) {
                if (sense.strength() == Strength.NAME && sense.parameter() instanceof Quantity quantity) {
                    if (!isText(quantity)) {
                        Fit fit = quantity.isInAnyUnit() ? Fit.GOOD : Fit.WRONG_UNIT;
                        return Optional.of(new Meaning(quantity, split.unit(), fit, ""));
                    }
                    if (!UnitWords.isUnit(split.unit()) || "1".equals(split.unit())) {
                        return Optional.of(new Meaning(quantity, "", Fit.GOOD, ""));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Whether its column holds words. */
    public static boolean isText(Parameter parameter) {
        return !(parameter instanceof Quantity quantity) || quantity.shape() == Quantity.Shape.LABEL;
    }
}
