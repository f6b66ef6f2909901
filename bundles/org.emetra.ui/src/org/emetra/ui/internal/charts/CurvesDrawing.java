package org.emetra.ui.internal.charts;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ILineSeries.PlotSymbolType;
import org.eclipse.swtchart.LineStyle;
import org.emetra.method.Chart;
import org.emetra.ui.Look;

/** Lines and points. Series of one name share a colour and a line of the legend. */
record CurvesDrawing(Chart.Curves chart) implements Drawing {
    @Override
    public List<Legend.Entry> legend() {
        return chart.series().size() < 2
                ? List.of()
                : chart.series().stream()
                        .filter(series -> !series.name().isEmpty() && isFirstOfItsName(series))
                        .map(series -> new Legend.Entry(
                                series.name(),
                                color(series),
                                switch (series.style()) {
                                    case LINE -> Legend.Mark.LINE;
                                    case DASHED -> Legend.Mark.DASHES;
                                    case POINTS -> Legend.Mark.DOT;
                                }))
                        .toList();
    }

    private boolean isFirstOfItsName(Chart.Series series) {
        return chart.series().stream()
                .takeWhile(each -> each != series)
                .noneMatch(each -> each.name().equals(series.name()));
    }

    private Color color(Chart.Series series) {
        return Look.series(chart.series().stream()
                .map(Chart.Series::name)
                .distinct()
                .toList()
                .indexOf(series.name()));
    }

    @Override
    public void configure(Axes axes) {
        for (Chart.Series series : chart.series()) {
            // SWTChart knows no gaps, so each unbroken stretch is a series of its own.
            int start = 0;
            for (int end = 0; end <= series.x().length; end++) {
                if (end == series.x().length || !Double.isFinite(series.x()[end] + series.y()[end])) {
                    if (end > start) {
                        add(axes.addLine(), series, start, end);
                    }
                    start = end + 1;
                }
            }
        }
        axes.scale(axes.x(), chart.x(), chart.series().stream().flatMapToDouble(each -> Arrays.stream(each.x())), 0.02);
        axes.scale(axes.y(), chart.y(), chart.series().stream().flatMapToDouble(each -> Arrays.stream(each.y())), 0.06);
    }

    private void add(ILineSeries<?> line, Chart.Series series, int start, int end) {
        line.setYSeries(Arrays.copyOfRange(series.y(), start, end));
        line.setXSeries(Arrays.copyOfRange(series.x(), start, end));
        line.setAntialias(SWT.ON);
        line.setLineWidth(end - start > 2000 ? 1 : 2);
        line.setLineColor(color(series));
        line.setSymbolColor(color(series));
        line.setLineStyle(
                switch (series.style()) {
                    case LINE -> LineStyle.SOLID;
                    case DASHED -> LineStyle.DASH;
                    case POINTS -> LineStyle.NONE;
                });
        line.setSymbolType(
                series.style() == Chart.Style.POINTS || end - start == 1 ? PlotSymbolType.CIRCLE : PlotSymbolType.NONE);
    }

    @Override
    public String describe(Point point, Axes axes) {
        return Axes.figure(axes.x().getDataCoordinate(point.x)) + "; "
                + Axes.figure(axes.y().getDataCoordinate(point.y));
    }
}
