package org.emetra.picture;

import static org.emetra.picture.ChartSheet.MARGIN;
import static org.emetra.picture.ChartSheet.SMALL;
import static org.emetra.picture.ChartSheet.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.emetra.core.Numbers;
import org.emetra.core.Text;
import org.emetra.method.Chart;
import org.emetra.picture.Shape.Anchor;
import org.emetra.uncertainty.Rounding;

/** Bars that lie on their side, so that long labels stay level. Each has its figures at the right. */
final class BarsPlot {
    private static final double BAR = 16;
    private static final double GAP = 9;
    private static final double TALLEST = 1600;

    private final Chart.Bars chart;
    private final ChartSheet sheet;
    private final List<Text> groups;
    private final List<Slot> slots = new ArrayList<>();
    /** Whether the bars are ranges, of which both ends matter even if one is zero. */
    private final boolean ranges;

    /** The bars of one label. */
    private record Slot(List<String> label, List<Chart.Bar> bars) {
        double height() {
            return Math.max(label.size() * TEXT.lineHeight(), bars.size() * BAR) + GAP;
        }
    }

    BarsPlot(Chart.Bars chart, ChartSheet sheet) {
        this.chart = chart;
        this.sheet = sheet;
        groups = chart.bars().stream().map(Chart.Bar::group).distinct().toList();
        ranges = chart.bars().stream().anyMatch(bar -> bar.from() != 0);
        Map<Text, List<Chart.Bar>> byLabel = new LinkedHashMap<>();
        chart.bars()
                .forEach(bar -> byLabel.computeIfAbsent(bar.label(), label -> new ArrayList<>())
                        .add(bar));
        byLabel.forEach((label, bars) ->
                slots.add(new Slot(ChartSheet.lines(TEXT, label.in(sheet.language), 0.36 * sheet.width, 3), bars)));
    }

    /** It draws on the sheet, which is then of no further use. */
    double naturalHeight() {
        return Math.ceil(Math.min(TALLEST, head() + wanted() + ChartSheet.BELOW));
    }

    private double wanted() {
        return slots.stream().mapToDouble(Slot::height).sum();
    }

    private double head() {
        return sheet.head(
                chart.title(),
                groups.stream()
                        .filter(group -> !group.isEmpty())
                        .map(group -> new ChartSheet.Entry(group, box -> new Shape.Rectangle(box, colour(group))))
                        .toList());
    }

    private Colour colour(Text group) {
        return sheet.colour(groups.indexOf(group));
    }

    void draw() {
        double labels = slots.stream()
                .flatMap(slot -> slot.label().stream())
                .mapToDouble(TEXT::width)
                .max()
                .orElse(0);
        double figures = chart.bars().stream()
                .mapToDouble(bar -> SMALL.width(figure(bar)))
                .max()
                .orElse(0);
        Box plot = sheet.plot(head(), MARGIN + labels + 10, MARGIN + figures + 12);
        Ticks ticks = Ticks.over(chart.bars().stream().flatMapToDouble(BarsPlot::extent), plot.width() / 70)
                .rounded();
        sheet.bottomAxis(plot, ticks, chart.value(), true);
        double stretch = plot.height() / wanted();
        double y = plot.y();
        double labelFree = y - 1;
        double figureFree = y - 1;
        for (Slot slot : slots) {
            double room = slot.height() * stretch;
            labelFree = label(slot, plot.x() - 10, y, room, labelFree);
            double pitch = Math.min(1.6 * BAR, BAR * stretch);
            double middle = y + (room - pitch * (slot.bars().size() - 1)) / 2;
            for (Chart.Bar bar : slot.bars()) {
                bar(bar, plot, ticks, middle, pitch * 0.88);
                if (middle - SMALL.lineHeight() / 2 >= figureFree) {
                    sheet.centred(figure(bar), sheet.width - MARGIN, middle, SMALL, Anchor.END);
                    figureFree = middle + SMALL.lineHeight() / 2;
                }
                middle += pitch;
            }
            y += room;
        }
    }

    /** Draws as many lines as there is room for, and returns where the next label may start. */
    private double label(Slot slot, double right, double top, double room, double free) {
        int most = Math.max(1, (int) (room / TEXT.lineHeight()));
        List<String> lines = slot.label().size() <= most
                ? slot.label()
                : ChartSheet.lines(TEXT, String.join(" ", slot.label()), right - MARGIN + 0.01, most);
        double pitch = TEXT.lineHeight() + 0.01;
        double y = top + (room - lines.size() * pitch) / 2;
        if (y < free) {
            return free;
        }
        for (String line : lines) {
            sheet.centred(line, right, y + pitch / 2, TEXT, Anchor.END);
            y += pitch;
        }
        return y;
    }

    private static DoubleStream extent(Chart.Bar bar) {
        double error = bar.error().orElse(0);
        return DoubleStream.of(bar.from(), bar.to(), bar.to() - error, bar.to() + error);
    }

    private void bar(Chart.Bar bar, Box plot, Ticks ticks, double middle, double thickness) {
        if (!Double.isFinite(bar.from()) || !Double.isFinite(bar.to())) {
            return;
        }
        double from = ChartSheet.x(plot, ticks, bar.from());
        double to = ChartSheet.x(plot, ticks, bar.to());
        sheet.add(new Shape.Rectangle(
                new Box(Math.min(from, to), middle - thickness / 2, Math.max(1, Math.abs(to - from)), thickness),
                colour(bar.group())));
        double error = bar.error().orElse(0);
        if (error > 0 && Double.isFinite(error)) {
            Pen pen = Pen.solid(sheet.palette.ink(), 1.2);
            double low = ChartSheet.x(plot, ticks, bar.to() - error);
            double high = ChartSheet.x(plot, ticks, bar.to() + error);
            double cap = thickness / 3;
            sheet.add(new Shape.Line(low, middle, high, middle, pen));
            sheet.add(new Shape.Line(low, middle - cap, low, middle + cap, pen));
            sheet.add(new Shape.Line(high, middle - cap, high, middle + cap, pen));
        }
    }

    private String figure(Chart.Bar bar) {
        double error = bar.error().orElse(0);
        if (!ranges && error > 0 && Double.isFinite(error) && Double.isFinite(bar.to())) {
            return Ticks.minus(Rounding.of(bar.to(), error).text().in(sheet.language));
        }
        return ranges ? number(bar.from()) + " … " + number(bar.to()) : number(bar.to());
    }

    /** Three digits, but never fewer than stand before the decimal mark. */
    private String number(double value) {
        return Ticks.minus(
                Math.abs(value) >= 1000 && Math.abs(value) < 1e9
                        ? Numbers.fixed(value, 0, sheet.language)
                        : Numbers.significant(value, 3, sheet.language));
    }
}
