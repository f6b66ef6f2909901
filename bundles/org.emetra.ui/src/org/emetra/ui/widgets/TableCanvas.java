package org.emetra.ui.widgets;

import static org.emetra.ui.Look.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.emetra.core.Text;
import org.emetra.method.DataTable;
import org.emetra.ui.Look;
import org.emetra.ui.Look.Tone;
import org.emetra.ui.Look.Type;

/**
 * Paints a {@link DataTable}: numbers to the right, long words wrapped, and only the rows in sight. It asks for the
 * height of its rows up to a limit, and scrolls beyond that.
 */
public final class TableCanvas extends Canvas {
    private static final int PADDING = 10;
    private static final int LEADING = 10;
    private static final int MOST_ROWS_AT_ONCE = 50;
    private static final int ROWS_WHEN_SCROLLING = 16;
    private static final int SCROLL_BAR = 16;

    private DataTable table = new DataTable("", Text.EMPTY, List.of(), List.of());
    private Optional<ColumnWidths> widths = Optional.empty();
    private final int lineHeight;
    private final List<Integer> rowBottoms = new ArrayList<>();
    private IntFunction<Tone> rowTone = row -> Tone.TEXT;
    private IntConsumer selectionListener = row -> {};
    private int selected = -1;

    public TableCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL | SWT.H_SCROLL);
        lineHeight = Ink.extent(this, Type.BODY, "Ag").y;
        setScrollbarsMode(SWT.NONE);
        getVerticalBar().setVisible(false);
        getHorizontalBar().setVisible(false);
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
        getHorizontalBar().addListener(SWT.Selection, event -> redraw());
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> fitScrollBars());
        addListener(SWT.MouseDown, event -> choose(rowAt(event.y)));
        addListener(SWT.MouseVerticalWheel, this::passWheelOn);
        addListener(SWT.KeyDown, this::press);
        addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB || event.keyCode == SWT.ESC);
        Ink.name(this, () -> TableText.of(table, 200, Look.language()));
    }

    public void setTable(DataTable shown) {
        if (shown != table && !isSmallAndSame(shown)) {
            table = shown;
            widths = Optional.empty();
            selected = selected < shown.rows().size() ? selected : -1;
            fitScrollBars();
            redraw();
        }
    }

    /** A long table may make its rows on demand, and comparing would make them all. */
    private boolean isSmallAndSame(DataTable other) {
        return other.rows().size() <= MOST_ROWS_AT_ONCE && other.equals(table);
    }

    public DataTable table() {
        return table;
    }

    public void setRowTones(IntFunction<Tone> tones) {
        rowTone = tones;
        redraw();
    }

    /** Hears the row that the user picks. */
    public void onSelect(IntConsumer listener) {
        selectionListener = listener;
    }

    /** Selects a row, or none for -1, without telling the listener. */
    public void setSelection(int row) {
        selected = row;
        ScrollBar bar = getVerticalBar();
        if (row >= 0 && bar.getVisible()) {
            bar.setSelection(Math.clamp(bar.getSelection(), row - bar.getThumb() + 1, row));
        }
        redraw();
    }

    public int selection() {
        return selected;
    }

    /** Selects a row as the user would. */
    public void choose(int row) {
        if (row >= 0 && row < table.rows().size()) {
            setSelection(row);
            selectionListener.accept(row);
        }
    }

    /** Puts the whole table on the clipboard, for a spreadsheet. */
    public void copy() {
        TableText.copy(table);
    }

    private void press(Event key) {
        switch (key.keyCode) {
            case SWT.ARROW_UP -> choose(selected - 1);
            case SWT.ARROW_DOWN -> choose(selected + 1);
            case SWT.PAGE_UP -> choose(Math.max(0, selected - getVerticalBar().getThumb()));
            case SWT.PAGE_DOWN ->
                choose(Math.min(
                        table.rows().size() - 1, selected + getVerticalBar().getThumb()));
            case SWT.HOME -> choose(0);
            case SWT.END -> choose(table.rows().size() - 1);
            default -> {}
        }
    }

    /** GTK gives the wheel to the table even when it has nowhere to go. */
    private void passWheelOn(Event wheel) {
        ScrollBar bar = getVerticalBar();
        boolean atEnd =
                wheel.count > 0 ? bar.getSelection() == 0 : bar.getSelection() + bar.getThumb() >= bar.getMaximum();
        if (!bar.getVisible() || atEnd) {
            ScrollPage.takeWheel(wheel);
        }
    }

    private int rowAt(int y) {
        int index = (int) rowBottoms.stream().filter(bottom -> bottom <= y).count();
        return index == 0 || index == rowBottoms.size() ? -1 : firstRow() + index - 1;
    }

    private int firstRow() {
        return getVerticalBar().getVisible() ? getVerticalBar().getSelection() : 0;
    }

    private ColumnWidths widths(GC gc) {
        if (widths.isEmpty()) {
            widths = Optional.of(new ColumnWidths(gc, table, 2 * PADDING));
        }
        return widths.orElseThrow();
    }

    /** The heading is row -1. */
    private List<List<String>> lines(GC gc, int row, int[] columns) {
        ColumnWidths measured = widths(gc);
        gc.setFont(Look.font(row < 0 ? Type.SMALL : Type.BODY));
        return IntStream.range(0, columns.length)
                .mapToObj(column -> {
                    String text = tr(
                            row < 0
                                    ? table.headings().get(column)
                                    : table.rows().get(row).get(column).text());
                    return row >= 0 && measured.fitsUnwrapped(row, column, columns[column])
                            ? List.of(text)
                            : Ink.wrap(gc, text, columns[column] - 2 * PADDING);
                })
                .toList();
    }

    private int height(List<List<String>> cells) {
        return lineHeight * cells.stream().mapToInt(List::size).max().orElse(1) + LEADING;
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        GC gc = new GC(this);
        try {
            int[] columns = widths(gc).within(widthHint == SWT.DEFAULT ? Integer.MAX_VALUE : widthHint);
            int width = IntStream.of(columns).sum();
            int height = IntStream.range(
                            -1,
                            table.rows().size() > MOST_ROWS_AT_ONCE
                                    ? ROWS_WHEN_SCROLLING
                                    : table.rows().size())
                    .map(row -> height(lines(gc, row, columns)))
                    .sum();
            int bar = widthHint != SWT.DEFAULT && width > widthHint ? SCROLL_BAR : 0;
            return new Point(
                    widthHint == SWT.DEFAULT ? width : widthHint,
                    heightHint == SWT.DEFAULT ? height + bar + 1 : heightHint);
        } finally {
            gc.dispose();
        }
    }

    private void fitScrollBars() {
        Point size = getSize();
        if (size.x == 0) {
            return;
        }
        GC gc = new GC(this);
        int[] columns = widths(gc).within(size.x);
        int room =
                size.y - height(lines(gc, -1, columns)) - (IntStream.of(columns).sum() > size.x ? SCROLL_BAR : 0);
        int rows = table.rows().size();
        int fitting = 0;
        while (fitting < rows && (room -= height(lines(gc, rows - 1 - fitting, columns))) >= 0) {
            fitting++;
        }
        gc.dispose();
        fit(getVerticalBar(), rows, Math.max(1, fitting), 1);
        fit(
                getHorizontalBar(),
                IntStream.of(widths.orElseThrow().within(room())).sum(),
                room(),
                40);
    }

    private int room() {
        return Math.max(1, getSize().x - (getVerticalBar().getVisible() ? SCROLL_BAR : 0));
    }

    private static void fit(ScrollBar bar, int whole, int inSight, int step) {
        bar.setValues(bar.getSelection(), 0, Math.max(1, whole), inSight, step, inSight);
        bar.setVisible(whole > inSight);
    }

    private void paint(GC gc) {
        Rectangle area = getClientArea();
        Ink.fill(gc, Tone.PAGE, area, 0);
        int[] columns = widths(gc).within(room());
        int width = IntStream.of(columns).sum();
        int left = getHorizontalBar().getVisible() ? -getHorizontalBar().getSelection() : 0;
        rowBottoms.clear();
        int y = 0;
        for (int row = -1; row < table.rows().size() && y < area.height; row = row < 0 ? firstRow() : row + 1) {
            List<List<String>> cells = lines(gc, row, columns);
            Rectangle band = new Rectangle(left, y, width, height(cells));
            if (row < 0 || row == selected) {
                Ink.fill(gc, row < 0 ? Tone.PANEL : Tone.SELECTED, band, 0);
            }
            Ink.fill(gc, Tone.LINE, new Rectangle(left, y + band.height - 1, width, 1), 0);
            gc.setForeground(Look.color(row < 0 ? Tone.MUTED : rowTone.apply(row)));
            int x = left;
            for (int column = 0; column < columns.length; column++) {
                int top = y + LEADING / 2;
                for (String line : cells.get(column)) {
                    int slack =
                            widths(gc).isNumeric(column) ? columns[column] - 2 * PADDING - gc.stringExtent(line).x : 0;
                    gc.drawString(line, x + PADDING + slack, top, true);
                    top += lineHeight;
                }
                x += columns[column];
            }
            y += band.height;
            rowBottoms.add(y);
        }
    }
}
