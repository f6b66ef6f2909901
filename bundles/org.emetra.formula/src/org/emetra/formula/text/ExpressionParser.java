package org.emetra.formula.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emetra.core.Text;
import org.emetra.core.internal.Spelling;
import org.emetra.formula.graph.Binary;
import org.emetra.formula.graph.Unary;
import org.emetra.formula.text.Expression.Flaw;
import org.emetra.formula.text.Expression.Function;
import org.emetra.formula.text.Expression.Step;

/** Recursive descent over a formula. Powers bind tightest and from the right, so -x^2 is -(x^2). */
final class ExpressionParser {
    static final String PI = "pi";
    static final Map<String, Function> USUAL = usual();

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+−]?\\d+)?");
    private static final Pattern NOT_ZERO = Pattern.compile("[1-9]");
    private static final Text DECIMAL_POINT =
            Text.of("In a formula the decimal mark is a point: 1.5.", "У формулі десятковим знаком є крапка: 1.5.");

    /** Ends the parse. */
    static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Flaw flaw;

        Stop(Flaw flaw) {
            super(flaw.what().toString(), null, false, false);
            this.flaw = flaw;
        }

        Flaw flaw() {
            return flaw;
        }
    }

    private final String text;
    private final Map<String, Function> functions = new LinkedHashMap<>(USUAL);
    private final List<Step> steps = new ArrayList<>();
    private int at;
    private int depth;

    ExpressionParser(String text, List<Function> more) {
        this.text = text;
        more.forEach(function -> functions.put(function.name(), function));
    }

    private static Map<String, Function> usual() {
        Map<String, Function> usual = new LinkedHashMap<>();
        for (Unary function : Unary.values()) {
            if (function != Unary.NEGATE) {
                usual.put(function.symbol(), of(function));
            }
        }
        List.of(Binary.ATAN2, Binary.MIN, Binary.MAX).forEach(function -> usual.put(function.symbol(), of(function)));
        return Collections.unmodifiableMap(usual);
    }

    private static Function of(Unary function) {
        return new Function(function.symbol(), 1, terms -> terms.getFirst().apply(function));
    }

    private static Function of(Binary function) {
        return new Function(function.symbol(), 2, terms -> terms.getFirst().combine(function, terms.getLast()));
    }

    static boolean startsName(int character) {
        return Character.isLetter(character) || character == '_';
    }

    static boolean continuesName(int character) {
        int type = Character.getType(character);
        return startsName(character)
                || Character.isDigit(character)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || (character >= '₀' && character <= '₉');
    }

    List<Step> parse() {
        if (text.length() > Expression.LONGEST) {
            throw stop(
                    0,
                    Text.of("The formula is longer than {0} characters.", "Формула довша за {0} символів.")
                            .with(Expression.LONGEST),
                    splitIt());
        }
        sum();
        if (more()) {
            throw text.charAt(at) == ')'
                    ? stop(
                            at,
                            Text.of("This bracket was never opened.", "Цю дужку не було відкрито."),
                            Text.of("Remove it, or add “(”.", "Вилучіть її або додайте «(»."))
                    : operatorExpected();
        }
        return List.copyOf(steps);
    }

    private void sum() {
        product();
        while (take("+-−")) {
            Binary operation = text.charAt(at - 1) == '+' ? Binary.ADD : Binary.SUBTRACT;
            product();
            steps.add(new Expression.Call(of(operation)));
        }
    }

    private void product() {
        signed();
        while (take("*·×⋅/")) {
            Binary operation = text.charAt(at - 1) == '/' ? Binary.DIVIDE : Binary.MULTIPLY;
            signed();
            steps.add(new Expression.Call(of(operation)));
        }
    }

    /** Every kind of nesting passes through here. */
    private void signed() {
        if (depth++ > Expression.DEEPEST_NESTING) {
            throw stop(
                    at,
                    Text.of(
                                    "The formula is nested more than {0} levels deep.",
                                    "Формула має понад {0} рівнів вкладення.")
                            .with(Expression.DEEPEST_NESTING),
                    splitIt());
        }
        if (take("+")) {
            signed();
        } else if (take("-−")) {
            signed();
            steps.add(new Expression.Call(of(Unary.NEGATE)));
        } else {
            operand();
            if (takePower()) {
                signed();
                steps.add(new Expression.Call(of(Binary.POWER)));
            }
        }
        depth--;
    }

    private boolean takePower() {
        if (more() && text.startsWith("**", at)) {
            at += 2;
            return true;
        }
        return take("^");
    }

    private void operand() {
        if (take("(")) {
            int opened = at - 1;
            sum();
            close(opened);
        } else if (more() && startsName(text.codePointAt(at))) {
            nameOrCall();
        } else {
            number();
        }
    }

    private void number() {
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (!number.lookingAt()) {
            Text what = more()
                    ? Text.of("“{0}” cannot stand here.", "«{0}» не може тут стояти.")
                            .with(Character.toString(text.codePointAt(at)))
                    : text.isBlank()
                            ? Text.of("The formula is empty.", "Формула порожня.")
                            : Text.of("The formula ends too soon.", "Формулу не завершено.");
            throw stop(at, what, Text.of("Put a number, a name or “(” here.", "Тут має бути число, назва або «(»."));
        }
        double value = Double.parseDouble(number.group().replace('−', '-'));
        if (Double.isInfinite(value)
                || (value == 0 && NOT_ZERO.matcher(number.group(1)).find())) {
            throw new Stop(new Flaw(
                    at,
                    number.end(),
                    Text.of("This number is too large or too small.", "Це число завелике або замале."),
                    Text.of("Keep its size between 1e-308 and 1e308.", "Його модуль має бути від 1e-308 до 1e308.")));
        }
        at = number.end();
        steps.add(new Expression.Literal(value));
    }

    private void nameOrCall() {
        int start = at;
        while (at < text.length() && continuesName(text.codePointAt(at))) {
            at = text.offsetByCodePoints(at, 1);
        }
        int end = at;
        String name = text.substring(start, end);
        if (!take("(")) {
            steps.add(PI.equals(name) ? new Expression.Literal(Math.PI) : new Expression.Name(name, start, end));
            return;
        }
        Function function = functions.get(name);
        if (function == null) {
            throw new Stop(new Flaw(
                    start,
                    end,
                    Text.of("There is no function “{0}”.", "Функції «{0}» немає.")
                            .with(name),
                    adviceOnFunction(name)));
        }
        int opened = at - 1;
        int count = 0;
        do {
            sum();
            count++;
        } while (take(",;"));
        close(opened);
        if (count != function.arguments()) {
            throw new Stop(new Flaw(
                    start,
                    end,
                    Text.of(
                                    "{0} takes {1} argument(s), but has {2}.",
                                    "Кількість аргументів {0} має бути {1}, а не {2}.")
                            .with(name, function.arguments(), count),
                    count > function.arguments() ? DECIMAL_POINT : Text.of("Add the rest.", "Додайте решту.")));
        }
        steps.add(new Expression.Call(function));
    }

    private Text adviceOnFunction(String name) {
        if ("log".equals(name) || "lg".equals(name)) {
            return Text.of(
                    "Write ln for the natural logarithm, or log10 for the decimal one.",
                    "Пишіть ln для натурального логарифма або log10 для десяткового.");
        }
        return Spelling.suggest(
                name,
                functions.keySet(),
                Text.of("To multiply, write *. The functions are {0}.", "Для множення пишіть *. Наявні функції: {0}.")
                        .with(String.join(", ", functions.keySet())));
    }

    private void close(int opened) {
        if (!take(")")) {
            throw more()
                    ? operatorExpected()
                    : stop(
                            opened,
                            Text.of("This bracket is never closed.", "Цю дужку не закрито."),
                            Text.of("Add “)”.", "Додайте «)»."));
        }
    }

    private Stop operatorExpected() {
        return stop(
                at,
                Text.of("An operator should come before “{0}”.", "Перед «{0}» має бути знак дії.")
                        .with(Character.toString(text.codePointAt(at))),
                text.charAt(at) == ','
                        ? DECIMAL_POINT
                        : Text.of("Write one of + - * / ^.", "Напишіть один із + - * / ^."));
    }

    private static Text splitIt() {
        return Text.of("Split it into several results.", "Розбийте її на кілька результатів.");
    }

    /** Passes over spaces, and tells whether anything follows them. */
    private boolean more() {
        while (at < text.length()
                && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
            at++;
        }
        return at < text.length();
    }

    private boolean take(String anyOf) {
        boolean found = more() && anyOf.indexOf(text.charAt(at)) >= 0;
        at += found ? 1 : 0;
        return found;
    }

    private Stop stop(int where, Text what, Text cure) {
        return new Stop(new Flaw(where, where < text.length() ? text.offsetByCodePoints(where, 1) : where, what, cure));
    }
}
