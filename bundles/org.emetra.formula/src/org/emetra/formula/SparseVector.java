package org.emetra.formula;

import java.util.Arrays;

/** Numbers of which few are set, so that reading and clearing cost only those. */
public final class SparseVector {
    private final double[] values;
    private final boolean[] set;
    private int[] indices = new int[4];
    private int count;

    /** All zero, with indices from 0 to below the size. */
    public SparseVector(int size) {
        values = new double[size];
        set = new boolean[size];
    }

    public void add(int index, double amount) {
        if (!set[index]) {
            set[index] = true;
            if (count == indices.length) {
                indices = Arrays.copyOf(indices, count * 2);
            }
            indices[count++] = index;
        }
        values[index] += amount;
    }

    /** Zero where nothing was added. */
    public double get(int index) {
        return values[index];
    }

    /** How many were added to, even with zero. */
    public int count() {
        return count;
    }

    /** The index of the n-th of those. */
    public int index(int n) {
        return indices[n];
    }

    /** Makes all zero again. */
    public void clear() {
        for (int n = 0; n < count; n++) {
            values[indices[n]] = 0;
            set[indices[n]] = false;
        }
        count = 0;
    }
}
