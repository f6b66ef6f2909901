package org.emetra.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.emetra.core.Text;
import org.emetra.method.Chart;

/** Lines and points over a numeric axis. */
record CurvesPlot(Chart.Curves chart, ChartSheet sheet) {

    void draw() {
        List<Chart.Series> series = chart.series();
        double top = sheet.head(chart.title(), legend());
        Ticks xs = Ticks.over(series.stream().flatMapToDouble(each -> Arrays.stream(each.x())), sheet.width / 80)
                .rounded();
        Ticks ys = Ticks.over(
                        series.stream().flatMapToDouble(each -> Arrays.stream(each.y())), (sheet.height - top) / 55)
                .rounded();
        Box plot = sheet.plot(
                top,
                sheet.sideRoom(top, ys, chart.y()),
                ChartSheet.MARGIN + xs.widestLabel(ChartSheet.SMALL, sheet.language) / 2);
        sheet.leftAxis(plot, ys, chart.y(), true);
        sheet.bottomAxis(plot, xs, chart.x(), true);
        for (int n = 0; n < series.size(); n++) {
            List<List<Point>> runs = runs(series.get(n), plot, xs, ys);
            Set<Point> marked = new HashSet<>();
            for (List<Point> run : runs) {
                if (series.get(n).style() != Chart.Style.POINTS && run.size() > 1) {
                    sheet.add(new Shape.Polyline(thinned(run), pen(n)));
                    continue;
                }
                for (Point point : run) {
                    if (marked.add(new Point(Math.rint(point.x() / 2), Math.rint(point.y() / 2)))) {
                        sheet.add(dot(point, n));
                    }
                }
            }
        }
    }

    private List<ChartSheet.Entry> legend() {
        List<Chart.Series> series = chart.series();
        return IntStream.range(0, series.size() > 1 ? series.size() : 0)
                .filter(n -> !series.get(n).name().isEmpty() && firstOfName(n) == n)
                .mapToObj(n -> new ChartSheet.Entry(
                        series.get(n).name(),
                        box -> series.get(n).style() == Chart.Style.POINTS
                                ? dot(box.centre(), n)
                                : new Shape.Line(
                                        box.x(),
                                        box.centre().y(),
                                        box.right(),
                                        box.centre().y(),
                                        pen(n))))
                .toList();
    }

    private int firstOfName(int series) {
        Text name = chart.series().get(series).name();
        return name.isEmpty()
                ? series
                : chart.series().stream().map(Chart.Series::name).toList().indexOf(name);
    }

    private Colour colour(int series) {
        return sheet.colour((int) IntStream.range(0, firstOfName(series))
                .filter(n -> firstOfName(n) == n)
                .count());
    }

    private Pen pen(int series) {
        return new Pen(colour(series), 2, chart.series().get(series).style() == Chart.Style.DASHED);
    }

    private Shape dot(Point at, int series) {
        return new Shape.Circle(at, 4, colour(series), Pen.solid(sheet.palette.background(), 1));
    }

    /** The stretches between gaps. */
    private static List<List<Point>> runs(Chart.Series series, Box plot, Ticks xs, Ticks ys) {
        List<List<Point>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        for (int i = 0; i < Math.min(series.x().length, series.y().length); i++) {
            if (Double.isFinite(series.x()[i]) && Double.isFinite(series.y()[i])) {
                runs.getLast()
                        .add(new Point(ChartSheet.x(plot, xs, series.x()[i]), ChartSheet.y(plot, ys, series.y()[i])));
            } else if (!runs.getLast().isEmpty()) {
                runs.add(new ArrayList<>());
            }
        }
        return runs;
    }

    /** Of many points in one column of pixels, the first, the last and the two extremes look the same as all. */
    private static List<Point> thinned(List<Point> run) {
        List<Point> kept = new ArrayList<>();
        for (int start = 0, end = 0; start < run.size(); start = end) {
            while (end < run.size()
                    && (int) run.get(end).x() == (int) run.get(start).x()) {
                end++;
            }
            List<Point> column = run.subList(start, end);
            if (column.size() <= 4) {
                kept.addAll(column);
            } else {
                Comparator<Point> byHeight = Comparator.comparingDouble(Point::y);
                kept.add(column.getFirst());
                kept.add(column.stream().min(byHeight).orElseThrow());
                kept.add(column.stream().max(byHeight).orElseThrow());
                kept.add(column.getLast());
            }
        }
        return kept;
    }
}
