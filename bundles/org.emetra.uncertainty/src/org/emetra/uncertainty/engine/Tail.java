package org.emetra.uncertainty.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The values kept from one end of a distribution. */
final class Tail {
    private final List<double[]> parts = new ArrayList<>();
    private int size;

    void add(double[] values, int count) {
        parts.add(Arrays.copyOf(values, count));
        size += count;
    }

    /** Takes the other's values as one part, so that a long run holds few objects. */
    void add(Tail other) {
        double[] joined = new double[other.size];
        int filled = 0;
        for (double[] part : other.parts) {
            System.arraycopy(part, 0, joined, filled, part.length);
            filled += part.length;
        }
        parts.add(joined);
        size += filled;
    }

    int size() {
        return size;
    }

    /** Deals the values into buckets of equal width and sorts each, which for a smooth tail takes linear time. */
    double[] sorted() {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (double[] part : parts) {
            for (double value : part) {
                lowest = value < lowest ? value : lowest;
                highest = value > highest ? value : highest;
            }
        }
        int last = size;
        double perUnit = last / (highest - lowest);
        int[] ends = new int[last + 2];
        for (double[] part : parts) {
            for (double value : part) {
                ends[Math.min(last, (int) ((value - lowest) * perUnit)) + 1]++;
            }
        }
        for (int bucket = 1; bucket < ends.length; bucket++) {
            ends[bucket] += ends[bucket - 1];
        }
        double[] sorted = new double[size];
        for (double[] part : parts) {
            for (double value : part) {
                sorted[ends[Math.min(last, (int) ((value - lowest) * perUnit))]++] = value;
            }
        }
        sortBuckets(sorted, ends);
        return sorted;
    }

    private static void sortBuckets(double[] values, int[] ends) {
        int start = 0;
        for (int end : ends) {
            if (end - start > 32) {
                Arrays.sort(values, start, end);
            }
            start = end;
        }
        // No value is now more than a small bucket away from its place.
        for (int i = 1; i < values.length; i++) {
            double value = values[i];
            int place = i;
            for (; place > 0 && values[place - 1] > value; place--) {
                values[place] = values[place - 1];
            }
            values[place] = value;
        }
    }
}
