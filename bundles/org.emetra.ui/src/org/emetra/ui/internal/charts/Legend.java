package org.emetra.ui.internal.charts;

import static org.emetra.ui.Look.tr;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.emetra.core.Text;
import org.emetra.ui.Look;
import org.emetra.ui.Look.Tone;
import org.emetra.ui.Look.Type;
import org.emetra.ui.widgets.Ink;

/** Says what a chart's colours mean, in as many lines as it takes. */
final class Legend extends Canvas {
    private static final int SWATCH = 18;

    private List<Entry> entries = List.of();

    /** What stands for a series. */
    enum Mark {
        NONE,
        BLOCK,
        LINE,
        DASHES,
        DOT
    }

    record Entry(Text name, Color color, Mark mark) {}

    Legend(Composite parent) {
        super(parent, SWT.NONE);
        setBackground(Look.color(Tone.PAGE));
        addListener(SWT.Paint, event -> paint(event.gc));
    }

    void setEntries(List<Entry> shown) {
        entries = shown;
        redraw();
    }

    private List<Rectangle> places(GC gc, int width) {
        gc.setFont(Look.font(Type.SMALL));
        List<Rectangle> places = new ArrayList<>();
        int x = 0;
        int y = 2;
        for (Entry entry : entries) {
            Point extent = gc.stringExtent(tr(entry.name()));
            if (x > 0 && x + SWATCH + 6 + extent.x > width) {
                x = 0;
                y += extent.y + 4;
            }
            places.add(new Rectangle(x, y, SWATCH + 6 + extent.x, extent.y));
            x += places.getLast().width + 18;
        }
        return places;
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        if (entries.isEmpty()) {
            return new Point(Math.max(1, widthHint), 1);
        }
        GC gc = new GC(this);
        Rectangle last = places(gc, widthHint).getLast();
        gc.dispose();
        return new Point(Math.max(1, widthHint), last.y + last.height + 2);
    }

    private void paint(GC gc) {
        List<Rectangle> places = places(gc, getSize().x);
        gc.setAntialias(SWT.ON);
        gc.setLineWidth(2);
        for (int index = 0; index < entries.size(); index++) {
            Entry entry = entries.get(index);
            Rectangle place = places.get(index);
            int middle = place.y + place.height / 2;
            gc.setForeground(entry.color());
            gc.setBackground(entry.color());
            gc.setLineStyle(entry.mark() == Mark.DASHES ? SWT.LINE_DOT : SWT.LINE_SOLID);
            switch (entry.mark()) {
                case NONE -> {}
                case BLOCK -> gc.fillRectangle(place.x + 4, middle - 6, SWATCH - 4, 12);
                case DOT -> gc.fillOval(place.x + SWATCH - 9, middle - 4, 8, 8);
                case LINE, DASHES -> gc.drawLine(place.x, middle, place.x + SWATCH, middle);
            }
            Ink.text(gc, Type.SMALL, Tone.TEXT, tr(entry.name()), place.x + SWATCH + 6, place.y, place.height);
        }
    }
}
