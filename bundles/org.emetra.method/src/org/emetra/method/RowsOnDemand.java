package org.emetra.method;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.emetra.method.DataTable.Cell;

/** Rows that are made each time they are read. */
final class RowsOnDemand extends AbstractList<List<Cell>> implements RandomAccess {
    private final int count;
    private final IntFunction<List<Cell>> maker;

    RowsOnDemand(int count, IntFunction<List<Cell>> maker) {
        this.count = count;
        this.maker = maker;
    }

    @Override
    public List<Cell> get(int row) {
        return maker.apply(Objects.checkIndex(row, count));
    }

    @Override
    public int size() {
        return count;
    }
}
