package org.emetra.io.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emetra.core.Numbers;

/** Reads the number in a cell, and tells what it shows of the decimal mark. It holds the last cell's findings. */
final class NumberText {
    private static final Pattern ANY = Pattern.compile(
            "([+-]?)(?:([1-9]\\d{0,2}([ '’.,])\\d{3}(?:\\3\\d{3})*+)(?:(?!\\3)([.,])(\\d*+))?(?![\\deE])"
                    + "|(\\d*+)(?:([.,])(\\d*+))?([eE][+-]?\\d{1,4})?) *(1/.*|[^\\d.,].*)?");
    private static final int LONGEST = 400;
    private static final int EXACT_DIGITS = 15;
    private static final double[] TENS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    /** What a cell shows. */
    enum Form {
        TEXT,
        WHOLE,
        POINT,
        COMMA,
        /** As in 1.234, where the mark may also part thousands. The value takes it for a decimal mark. */
        POINT_EITHER,
        COMMA_EITHER
    }

    private double value;
    private String rest = "";

    double value() {
        return value;
    }

    /** What follows the number, which may be a unit. */
    String rest() {
        return rest;
    }

    /** Whether the text is a number and no more. */
    boolean isNumber(String text) {
        return read(text.toCharArray(), 0, text.length()) != Form.TEXT && rest.isEmpty();
    }

    Form read(char[] letters, int from, int to) {
        rest = "";
        boolean negative = from < to && letters[from] == '-';
        int first = negative ? from + 1 : from;
        int mark = -1;
        long digits = 0;
        int at = first;
        for (; at < to; at++) {
            char letter = letters[at];
            if (letter >= '0' && letter <= '9') {
                digits = digits * 10 + letter - '0';
            } else if (mark < 0 && (letter == '.' || letter == ',')) {
                mark = at;
            } else {
                break;
            }
        }
        int count = at - first - (mark < 0 ? 0 : 1);
        if (at < to && at == first && Character.isLetter(letters[at])) {
            return Form.TEXT;
        }
        if (count == 0 && at == to) {
            return Form.TEXT;
        }
        boolean exponent = at < to && count > 0 && isExponent(letters, at, to);
        if (at < to && !exponent) {
            return to - from > LONGEST ? Form.TEXT : readAny(new String(letters, from, to - from));
        }
        int decimals = mark < 0 ? 0 : at - mark - 1;
        if (exponent || count > EXACT_DIGITS) {
            value = Double.parseDouble(new String(letters, from, to - from).replace(',', '.'));
        } else {
            // Both are exact, so their quotient is the correctly rounded number.
            value = (negative ? -1 : 1) * (digits / TENS[decimals]);
        }
        if (mark < 0 || Double.isInfinite(value)) {
            return Double.isInfinite(value) ? Form.TEXT : Form.WHOLE;
        }
        boolean either = !exponent && decimals == 3 && mark > first && mark - first <= 3 && letters[first] != '0';
        return form(letters[mark] == ',', either);
    }

    private static boolean isExponent(char[] letters, int from, int to) {
        int at = from + 1 < to && (letters[from + 1] == '-' || letters[from + 1] == '+') ? from + 2 : from + 1;
        boolean digits = at < to && (letters[from] == 'e' || letters[from] == 'E');
        for (; digits && at < to; at++) {
            digits = letters[at] >= '0' && letters[at] <= '9';
        }
        return digits;
    }

    private static Form form(boolean comma, boolean either) {
        return either ? (comma ? Form.COMMA_EITHER : Form.POINT_EITHER) : comma ? Form.COMMA : Form.POINT;
    }

    /** Signs of all kinds, thousands marks, and a unit after the number. */
    private Form readAny(String cell) {
        // Only wide digits become plain: a raised one, as in 10³, is no digit of the number.
        StringBuilder plain = new StringBuilder();
        Numbers.tidy(cell)
                .chars()
                .forEach(
                        letter -> plain.append((char) (letter > 0xff00 && letter < 0xff5f ? letter - 0xfee0 : letter)));
        Matcher match = ANY.matcher(plain);
        if (!match.matches()) {
            return Form.TEXT;
        }
        boolean grouped = match.group(2) != null;
        String whole = grouped ? match.group(2).replace(match.group(3), "") : match.group(6);
        String mark = part(match, grouped ? 4 : 7);
        String fraction = part(match, grouped ? 5 : 8);
        if (whole.isEmpty() && fraction.isEmpty()) {
            return Form.TEXT;
        }
        rest = part(match, 10);
        value = Double.parseDouble(match.group(1) + whole + "." + fraction + part(match, 9));
        if (Double.isInfinite(value)) {
            return Form.TEXT;
        }
        if (!mark.isEmpty()) {
            return form(",".equals(mark), false);
        }
        String thousands = grouped ? match.group(3) : " ";
        if (!".".equals(thousands) && !",".equals(thousands)) {
            return Form.WHOLE;
        }
        boolean either = whole.length() <= 6;
        value = either ? value / 1000 : value;
        return form(",".equals(thousands) == either, either);
    }

    private static String part(Matcher match, int group) {
        String part = match.group(group);
        return part == null ? "" : part;
    }
}
