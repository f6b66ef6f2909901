package org.emetra.ui.internal.charts;

import static org.emetra.ui.Look.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swtchart.IAxis;
import org.emetra.core.Text;
import org.emetra.method.Chart;
import org.emetra.ui.Look;
import org.emetra.ui.Look.Tone;
import org.emetra.uncertainty.Rounding;

/** Bars with whiskers. They are painted here because SWTChart's own can only start at zero. Long labels lay them down. */
final class BarsDrawing implements Drawing {
    private static final int LONGEST_UPRIGHT_LABEL = 4;
    private static final int LONGEST_LABEL = 56;
    private static final int THICKEST = 44;

    private final Chart.Bars chart;
    private final Map<Text, List<Chart.Bar>> byLabel;
    private final List<Text> groups;
    private final boolean lying;

    BarsDrawing(Chart.Bars chart) {
        this.chart = chart;
        byLabel = chart.bars().stream()
                .collect(Collectors.groupingBy(Chart.Bar::label, LinkedHashMap::new, Collectors.toList()));
        groups = chart.bars().stream().map(Chart.Bar::group).distinct().toList();
        lying = byLabel.keySet().stream().anyMatch(label -> tr(label).length() > LONGEST_UPRIGHT_LABEL);
    }

    @Override
    public double heightInLines() {
        int most = byLabel.values().stream().mapToInt(List::size).max().orElse(1);
        return lying ? 4 + byLabel.size() * Math.max(1.6, 0.9 * most) : 16;
    }

    @Override
    public List<Legend.Entry> legend() {
        return groups.stream()
                .filter(group -> !group.isEmpty())
                .map(group -> new Legend.Entry(group, Look.series(groups.indexOf(group)), Legend.Mark.BLOCK))
                .toList();
    }

    @Override
    public void configure(Axes axes) {
        axes.setLying(lying);
        List<String> labels = byLabel.keySet().stream()
                .map(Look::tr)
                .map(label -> label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL - 1) + "…" : label)
                .toList();
        axes.setCategories(labels.isEmpty() ? List.of("") : lying ? labels.reversed() : labels);
        axes.scale(
                axes.y(),
                chart.value(),
                chart.bars().stream()
                        .flatMapToDouble(bar -> DoubleStream.of(
                                bar.from(),
                                bar.to() - bar.error().orElse(0),
                                bar.to() + bar.error().orElse(0))),
                0.06);
    }

    private double slot(Axes axes) {
        return (lying ? axes.size().y : axes.size().x) / (double) Math.max(1, byLabel.size());
    }

    @Override
    public void paint(GC gc, Axes axes) {
        double slot = slot(axes);
        int place = 0;
        gc.setLineStyle(SWT.LINE_SOLID);
        gc.setLineWidth(1);
        for (List<Chart.Bar> together : byLabel.values()) {
            int thickness = Math.clamp((long) (0.68 * slot / together.size()), 1, THICKEST);
            int across = (int) ((place++ + 0.5) * slot - thickness * together.size() / 2.0);
            for (Chart.Bar bar : together) {
                if (Double.isFinite(bar.from() + bar.to())) {
                    paint(gc, axes.y(), bar, across, thickness);
                }
                across += thickness;
            }
        }
    }

    private void paint(GC gc, IAxis values, Chart.Bar bar, int across, int thickness) {
        gc.setBackground(Look.series(groups.indexOf(bar.group())));
        fill(gc, values.getPixelCoordinate(bar.from()), values.getPixelCoordinate(bar.to()), across, thickness);
        bar.error().ifPresent(error -> {
            int low = values.getPixelCoordinate(bar.to() - error);
            int high = values.getPixelCoordinate(bar.to() + error);
            int middle = across + thickness / 2;
            gc.setBackground(Look.color(Tone.TEXT));
            fill(gc, low, high, middle, 1);
            fill(gc, low, low, middle - 3, 7);
            fill(gc, high, high, middle - 3, 7);
        });
    }

    private void fill(GC gc, int from, int to, int across, int thickness) {
        int length = Math.max(1, Math.abs(to - from));
        if (lying) {
            gc.fillRectangle(Math.min(from, to), across, length, thickness);
        } else {
            gc.fillRectangle(across, Math.min(from, to), thickness, length);
        }
    }

    @Override
    public String describe(Point point, Axes axes) {
        return byLabel.values().stream()
                .skip(Math.max(0, (int) ((lying ? point.y : point.x) / slot(axes))))
                .limit(1)
                .flatMap(List::stream)
                .map(BarsDrawing::describe)
                .collect(Collectors.joining("\n"));
    }

    private static String describe(Chart.Bar bar) {
        String end = bar.error().orElse(0) > 0
                ? tr(Rounding.of(bar.to(), bar.error().orElse(0)).text())
                : Axes.figure(bar.to());
        return tr(bar.label()) + (bar.group().isEmpty() ? "" : ", " + tr(bar.group())) + ": "
                + (bar.from() == 0 ? "" : Axes.figure(bar.from()) + " … ") + end;
    }
}
