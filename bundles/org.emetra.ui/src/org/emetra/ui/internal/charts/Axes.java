package org.emetra.ui.internal.charts;

import static org.emetra.ui.Look.tr;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ISeriesSet;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.emetra.core.Numbers;
import org.emetra.method.Chart.Axis;
import org.emetra.ui.Look;
import org.emetra.ui.Look.Tone;
import org.emetra.ui.Look.Type;
import org.emetra.ui.widgets.Ink;

/** An SWTChart in the theme's colours, on which one drawing after another is shown. */
final class Axes {
    /** The length of an upright axis, in lines of text. */
    private static final int UPRIGHT_LINES = 14;

    private final Chart chart;
    private Optional<Drawing> drawing = Optional.empty();

    Axes(Composite parent) {
        chart = new Chart(parent, SWT.NONE);
        chart.suspendUpdate(true);
        chart.setMenu(null);
        chart.setBackground(Look.color(Tone.PAGE));
        chart.getPlotArea().setBackground(Look.color(Tone.PAGE));
        chart.getTitle().setVisible(false);
        chart.getLegend().setVisible(false);
        chart.enableCompress(false);
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setFont(Look.font(Type.SMALL));
            axis.getTitle().setForeground(Look.color(Tone.MUTED));
            axis.getTick().setFont(Look.font(Type.SMALL));
            axis.getTick().setForeground(Look.color(Tone.MUTED));
            axis.getTick().setFormat(new Figures());
            axis.getGrid().setForeground(Look.color(Tone.LINE));
        }
        chart.getPlotArea().addCustomPaintListener(event -> drawing.ifPresent(shown -> shown.paint(event.gc, this)));
        chart.getPlotArea()
                .addMouseMoveListener(event -> chart.getPlotArea()
                        .setToolTipText(drawing.map(shown -> shown.describe(new Point(event.x, event.y), this))
                                .orElse("")
                                .replace("&", "&&")));
    }

    void draw(Drawing next) {
        drawing = Optional.of(next);
        chart.suspendUpdate(true);
        for (ISeries<?> old : chart.getSeriesSet().getSeries()) {
            chart.getSeriesSet().deleteSeries(old.getId());
        }
        x().enableCategory(false);
        setLying(false);
        next.configure(this);
        chart.suspendUpdate(false);
        chart.redraw();
    }

    IAxis x() {
        return chart.getAxisSet().getXAxis(0);
    }

    IAxis y() {
        return chart.getAxisSet().getYAxis(0);
    }

    Point size() {
        return chart.getPlotArea().getSize();
    }

    /** Turns the x axis upright, for bars that lie. */
    void setLying(boolean lying) {
        int orientation = lying ? SWT.VERTICAL : SWT.HORIZONTAL;
        if (chart.getOrientation() != orientation) {
            chart.setOrientation(orientation);
        }
    }

    ILineSeries<?> addLine() {
        ISeriesSet all = chart.getSeriesSet();
        return (ILineSeries<?>) all.createSeries(ISeries.SeriesType.LINE, "line" + all.getSeries().length);
    }

    /** @param margin the part of the span that is left free at each end, unless that end is zero */
    void scale(IAxis axis, Axis meaning, DoubleStream values, double margin) {
        DoubleSummaryStatistics seen = values.filter(Double::isFinite).summaryStatistics();
        double low = seen.getCount() == 0 ? 0 : seen.getMin();
        double high = seen.getCount() == 0 ? 1 : seen.getMax();
        if (high - low <= 1e-12 * Math.abs(high)) {
            double room = high == 0 ? 1 : Math.abs(high) / 10;
            axis.setRange(new Range(low - room, high + room));
        } else {
            double room = margin * (high - low);
            axis.setRange(new Range(low == 0 ? 0 : low - room, high == 0 ? 0 : high + room));
        }
        boolean level = (axis == x()) == (chart.getOrientation() == SWT.HORIZONTAL);
        String title = level ? tr(meaning.label()) : uprightTitle(meaning);
        axis.getTitle().setText(title);
        axis.getTitle().setVisible(!title.isEmpty());
        axis.getGrid().setStyle(LineStyle.SOLID);
        axis.getTick().setTickMarkStepHint(level ? 90 : 44);
    }

    /** SWTChart cuts off a title that is longer than its axis, unit and all. */
    private String uprightTitle(Axis meaning) {
        GC gc = new GC(chart);
        gc.setFont(Look.font(Type.SMALL));
        List<String> lines = Ink.wrap(
                gc, tr(meaning.label()), UPRIGHT_LINES * gc.getFontMetrics().getHeight());
        gc.dispose();
        return String.join("\n", lines);
    }

    void setCategories(List<String> labels) {
        x().setCategorySeries(labels.toArray(String[]::new));
        x().enableCategory(true);
        x().adjustRange();
        x().getTitle().setVisible(false);
        x().getGrid().setStyle(LineStyle.NONE);
    }

    static String figure(double value) {
        return Numbers.significant(value, 4, Look.language());
    }

    /** Tick labels with the language's decimal mark, whatever the machine's locale. */
    @NonNullByDefault({})
    private static final class Figures extends NumberFormat {
        @Override
        public StringBuffer format(double number, StringBuffer to, FieldPosition position) {
            return to.append(Numbers.significant(number, 12, Look.language()));
        }

        @Override
        public StringBuffer format(long number, StringBuffer to, FieldPosition position) {
            return to.append(number);
        }

        /** SWTChart reads each label back, and hides those that do not give their tick's value. */
        @Override
        public Number parse(String label, ParsePosition position) {
            position.setIndex(label.length());
            return Numbers.tryParse(label).orElse(Double.NaN);
        }
    }
}
