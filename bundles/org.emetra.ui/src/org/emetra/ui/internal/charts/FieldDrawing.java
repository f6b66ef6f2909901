package org.emetra.ui.internal.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.emetra.core.Numbers;
import org.emetra.core.Text;
import org.emetra.method.Chart;
import org.emetra.ui.Look;

/** A quantity over two others, as cells in bands of colour. */
final class FieldDrawing implements Drawing {
    /** From pale to deep, so that the order survives grey print and colour blindness. */
    private static final int[] BANDS = {0xF3F0B8, 0xC9E4AE, 0x93CFB2, 0x5DB4BD, 0x3A92B9, 0x2C6BA8, 0x2A458C};

    private final Chart.Field chart;
    private final double low;
    private final double step;

    FieldDrawing(Chart.Field chart) {
        this.chart = chart;
        DoubleSummaryStatistics seen = Arrays.stream(chart.values())
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        low = seen.getMin();
        step = seen.getCount() == 0 ? 0 : (seen.getMax() - low) / BANDS.length;
    }

    private static Color color(int band) {
        return new Color(BANDS[band] >> 16, BANDS[band] >> 8 & 0xFF, BANDS[band] & 0xFF);
    }

    @Override
    public List<Legend.Entry> legend() {
        List<Legend.Entry> entries = new ArrayList<>();
        entries.add(new Legend.Entry(Text.plain("{0}:").with(chart.z().label()), color(0), Legend.Mark.NONE));
        for (int band = 0; band < (step > 0 ? BANDS.length : 1); band++) {
            String span = bound(band) + " … " + bound(band + 1);
            entries.add(new Legend.Entry(Text.plain(span), color(band), Legend.Mark.BLOCK));
        }
        return entries;
    }

    /** To two digits of a band's width. */
    private String bound(int band) {
        int decimals = step > 0 ? 1 - (int) Math.floor(Math.log10(step)) : -1;
        return decimals >= 0 && decimals <= 6
                ? Numbers.fixed(low + band * step, decimals, Look.language())
                : Axes.figure(low + band * step);
    }

    @Override
    public void configure(Axes axes) {
        axes.scale(axes.x(), chart.x(), Arrays.stream(chart.xs()), 0);
        // The margin leaves room for the label of the top tick.
        axes.scale(axes.y(), chart.y(), Arrays.stream(chart.ys()), 0.04);
    }

    /** Where the cell of this index begins: half way to the point before. */
    private static double edge(double[] points, int index) {
        return (points[Math.max(0, index - 1)] + points[Math.min(points.length - 1, index)]) / 2;
    }

    @Override
    public void paint(GC gc, Axes axes) {
        for (int j = 0; j < chart.ys().length; j++) {
            int bottom = axes.y().getPixelCoordinate(edge(chart.ys(), j));
            int top = axes.y().getPixelCoordinate(edge(chart.ys(), j + 1));
            for (int i = 0; i < chart.xs().length; i++) {
                double value = chart.values()[j][i];
                if (Double.isFinite(value)) {
                    int left = axes.x().getPixelCoordinate(edge(chart.xs(), i));
                    int right = axes.x().getPixelCoordinate(edge(chart.xs(), i + 1));
                    gc.setBackground(color(step > 0 ? Math.min(BANDS.length - 1, (int) ((value - low) / step)) : 0));
                    gc.fillRectangle(left, top, right - left, bottom - top);
                }
            }
        }
    }

    @Override
    public String describe(Point point, Axes axes) {
        int i = nearest(chart.xs(), axes.x().getDataCoordinate(point.x));
        int j = nearest(chart.ys(), axes.y().getDataCoordinate(point.y));
        return i < 0 || j < 0
                ? ""
                : Axes.figure(chart.xs()[i]) + "; " + Axes.figure(chart.ys()[j]) + ": "
                        + Axes.figure(chart.values()[j][i]);
    }

    private static int nearest(double[] points, double value) {
        return IntStream.range(0, points.length)
                .boxed()
                .min(Comparator.comparingDouble(index -> Math.abs(points[index] - value)))
                .orElse(-1);
    }
}
