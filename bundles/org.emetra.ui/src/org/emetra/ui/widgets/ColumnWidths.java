package org.emetra.ui.widgets;

import static org.emetra.ui.Look.tr;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.emetra.method.DataTable;
import org.emetra.ui.Look;
import org.emetra.ui.Look.Type;

/** Shares a width among a table's columns, judging by its first rows. Numbers never wrap. */
final class ColumnWidths {
    private static final int ROWS_MEASURED = 60;
    private static final int LONGEST_WORD = 220;

    /** For each column: with nothing wrapped, with only its heading wrapped, and with every space a break. */
    private final int[] whole;

    private final int[] cells;
    private final int[] least;
    private final boolean[] numeric;

    ColumnWidths(GC gc, DataTable table, int padding) {
        int count = table.headings().size();
        whole = new int[count];
        cells = new int[count];
        least = new int[count];
        numeric = new boolean[count];
        List<List<DataTable.Cell>> rows =
                table.rows().subList(0, Math.min(ROWS_MEASURED, table.rows().size()));
        // Later rows may hold longer numbers than those measured.
        int spare = table.rows().size() > rows.size() ? 24 : 0;
        for (int column = 0; column < count; column++) {
            gc.setFont(Look.font(Type.SMALL));
            String heading = tr(table.headings().get(column));
            whole[column] = gc.stringExtent(heading).x;
            // A heading may take up to three lines.
            least[column] = Math.max(longestWord(gc, heading), whole[column] * 2 / 5);
            gc.setFont(Look.font(Type.BODY));
            for (List<DataTable.Cell> row : rows) {
                String text = tr(row.get(column).text());
                int width = gc.stringExtent(text).x + spare;
                boolean figure = row.get(column) instanceof DataTable.Figure;
                numeric[column] |= figure;
                cells[column] = Math.max(cells[column], text.contains("\n") ? Short.MAX_VALUE : width);
                if (width > least[column]) {
                    least[column] = Math.max(least[column], figure ? width : longestWord(gc, text));
                }
            }
            least[column] += padding;
            cells[column] = Math.max(cells[column] + padding, least[column]);
            whole[column] = Math.max(whole[column] + padding, cells[column]);
        }
    }

    private static int longestWord(GC gc, String text) {
        String longest = Stream.of(text.split("\\s"))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        return Math.min(LONGEST_WORD, gc.stringExtent(longest).x + 6);
    }

    boolean isNumeric(int column) {
        return numeric[column];
    }

    boolean fitsUnwrapped(int row, int column, int width) {
        return row < ROWS_MEASURED && width >= cells[column];
    }

    /** Headings wrap first, then the widest cells. The sum is more than the room only if nothing else can give. */
    int[] within(int room) {
        if (sum(least) > room) {
            // It scrolls in any case, so words may have some room.
            return raised(least, cells, LONGEST_WORD / 2);
        }
        return sum(cells) <= room ? levelled(cells, whole, room) : levelled(least, cells, room);
    }

    /** Each column gets its lower bound and the same amount more, up to its upper bound. */
    private static int[] levelled(int[] lower, int[] upper, int room) {
        int fits = 0;
        int tooMuch = Short.MAX_VALUE;
        while (tooMuch - fits > 1) {
            int middle = (fits + tooMuch) / 2;
            if (sum(raised(lower, upper, middle)) <= room) {
                fits = middle;
            } else {
                tooMuch = middle;
            }
        }
        return raised(lower, upper, fits);
    }

    private static int[] raised(int[] lower, int[] upper, int more) {
        int[] widths = new int[lower.length];
        Arrays.setAll(widths, column -> Math.min(upper[column], lower[column] + more));
        return widths;
    }

    private static int sum(int[] widths) {
        return IntStream.of(widths).sum();
    }
}
