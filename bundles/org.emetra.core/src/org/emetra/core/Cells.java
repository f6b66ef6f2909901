package org.emetra.core;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** An immutable column. Each cell is a number, a text or blank, and a column of numbers costs no object a cell. */
public final class Cells {
    public static final Cells EMPTY = new Builder().build();

    private final double[] numbers;
    private final String @Nullable [] texts;

    private Cells(double[] numbers, String @Nullable [] texts) {
        this.numbers = numbers;
        this.texts = texts;
    }

    /** NaN stands for a blank. */
    public static Cells ofNumbers(double... numbers) {
        Builder builder = new Builder();
        Arrays.stream(numbers).forEach(builder::addNumber);
        return builder.build();
    }

    public static Cells ofTexts(String... texts) {
        Builder builder = new Builder();
        Arrays.stream(texts).forEach(builder::addText);
        return builder.build();
    }

    public int size() {
        return numbers.length;
    }

    /** The cell's number; NaN if it holds a text, is blank or lies past the end. */
    public double number(int row) {
        return row < numbers.length ? numbers[row] : Double.NaN;
    }

    public boolean isNumber(int row) {
        return !Double.isNaN(number(row));
    }

    public boolean isText(int row) {
        String[] held = texts;
        return held != null && row < held.length && held[row] != null;
    }

    public boolean isBlank(int row) {
        return !isNumber(row) && !isText(row);
    }

    public boolean isAllBlank() {
        return IntStream.range(0, size()).allMatch(this::isBlank);
    }

    /** The cell as text: a number in full with a decimal point, and "" for a blank. */
    public String text(int row) {
        String[] held = texts;
        if (held != null && isText(row)) {
            return held[row];
        }
        return isNumber(row) ? Numbers.exact(numbers[row], Language.ENGLISH) : "";
    }

    /** A builder that starts with these cells. */
    public Builder edit() {
        Builder builder = new Builder();
        String[] held = texts;
        builder.numbers = numbers.clone();
        builder.texts = held == null ? null : held.clone();
        builder.size = numbers.length;
        return builder;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cells cells
                && Arrays.equals(numbers, cells.numbers)
                && Arrays.equals(texts, cells.texts);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(numbers);
    }

    @Override
    public String toString() {
        return size() + " cells";
    }

    /** Collects cells. Setting one past the end leaves blanks before it. */
    public static final class Builder {
        private double[] numbers = new double[0];
        private String @Nullable [] texts;
        private int size;

        public int size() {
            return size;
        }

        public Builder addNumber(double number) {
            return setNumber(size, number);
        }

        public Builder addText(String text) {
            return setText(size, text);
        }

        public Builder addBlank() {
            return addNumber(Double.NaN);
        }

        public Builder addFrom(Cells source, int row) {
            return source.isText(row) ? addText(source.text(row)) : addNumber(source.number(row));
        }

        /** NaN blanks the cell. */
        public Builder setNumber(int row, double number) {
            if (Double.isInfinite(number)) {
                throw new IllegalArgumentException("A cell cannot be infinite");
            }
            reach(row);
            numbers[row] = number;
            String[] held = texts;
            if (held != null) {
                held[row] = null;
            }
            return this;
        }

        /** The empty text blanks the cell. */
        public Builder setText(int row, String text) {
            setNumber(row, Double.NaN);
            if (!text.isEmpty()) {
                String[] held = texts;
                if (held == null) {
                    held = new String[numbers.length];
                    texts = held;
                }
                held[row] = text;
            }
            return this;
        }

        private void reach(int row) {
            if (row >= numbers.length) {
                numbers = Arrays.copyOf(numbers, Math.max(row + 16, numbers.length * 2));
                String[] held = texts;
                texts = held == null ? null : Arrays.copyOf(held, numbers.length);
            }
            while (size <= row) {
                numbers[size++] = Double.NaN;
            }
        }

        public Cells build() {
            String[] held = texts;
            boolean anyText = held != null && Arrays.stream(held, 0, size).anyMatch(Objects::nonNull);
            return new Cells(Arrays.copyOf(numbers, size), anyText ? Arrays.copyOf(held, size) : null);
        }
    }
}
