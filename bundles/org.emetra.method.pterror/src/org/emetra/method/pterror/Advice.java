package org.emetra.method.pterror;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.emetra.core.Text;
import org.emetra.method.Chart;
import org.emetra.method.DataTable;
import org.emetra.method.DataTable.Cell;
import org.emetra.method.Model;
import org.emetra.method.pterror.Ranges.Case;

/** What each of the paper's recommendations would do to the range of this test in its own regime. */
final class Advice {
    private static final Text TITLE =
            Text.of("What would narrow this test’s range of error", "Що звузило б діапазон похибки цього випробування");

    private final Parts now;
    private final List<Case> single;
    private final Case twice;
    private final List<Case> all = new ArrayList<>();

    Advice(Ranges ranges) {
        Regime own = ranges.own();
        now = ranges.of(own, Window.PERMITTED, Window.PERMITTED);
        single = List.of(
                new Case(
                        Text.of("Dilution air 20–22 °C, filter up to 50–52 °C", "Повітря 20–22 °C, фільтр до 50–52 °C"),
                        ranges.of(own, Window.RECOMMENDED, Window.PERMITTED)),
                new Case(
                        Text.of("Regime D4*", "Режим D4*"),
                        ranges.of(Regime.D4_REGULATED, Window.PERMITTED, Window.PERMITTED)),
                new Case(
                        Text.of("Conditioning at 20–22 °C for 6–8 h", "Стабілізація 6–8 год за 20–22 °C"),
                        ranges.of(own, Window.PERMITTED, Window.RECOMMENDED)));
        twice = new Case(
                Text.of("The cycle twice onto one filter", "Два цикли на один фільтр"),
                now.twice(ranges.instruments().twice()));
        all.add(new Case(Text.of("As permitted, in {0}", "Допустимі умови, {0}").with(own.symbol), now));
        all.addAll(single);
        all.add(new Case(
                Text.of("All three", "Усі три заходи"),
                ranges.of(Regime.D4_REGULATED, Window.RECOMMENDED, Window.RECOMMENDED)));
        all.add(twice);
    }

    /** In percentage points. A part that a measure leaves alone need not be known. */
    private double gain(Case measure) {
        Parts then = measure.parts();
        boolean tunnelAlone = measure == single.getFirst();
        boolean filterAlone = measure == single.getLast();
        return (tunnelAlone || filterAlone
                        ? 0
                        : now.instrumental().width() - then.instrumental().width())
                + (filterAlone
                        ? 0
                        : now.sampleTemp().width() - then.sampleTemp().width())
                + (now.conditioning().width() - then.conditioning().width());
    }

    void state(Model out) {
        List<List<Cell>> rows = all.stream()
                .filter(measure -> Double.isFinite(gain(measure)))
                .map(measure -> List.of(
                        Cell.of(measure.name()),
                        Figures.cell(measure.parts().total().low(), 1),
                        Figures.cell(measure.parts().total().high(), 1),
                        Figures.cell(measure.parts().total().width(), 1),
                        measure.parts() == now ? Cell.EMPTY : Figures.cell(gain(measure), 1)))
                .toList();
        List<Text> headings = List.of(
                Text.of("Measure", "Захід"),
                Figures.LOW,
                Figures.HIGH,
                Figures.WIDTH,
                Text.of("Narrower by, points", "Вужче на, в. п."));
        out.table(new DataTable("pt-error-advice", TITLE, headings, rows));
        if (!now.total().isKnown()) {
            return;
        }
        Case best = single.stream().max(Comparator.comparingDouble(this::gain)).orElseThrow();
        out.note(Text.of(
                        "The best single measure narrows this test’s permitted range from {0} to {1} points. {2}.",
                        "Найдієвіший окремий захід звужує допустимий діапазон цього випробування з {0} до {1} в. п. {2}.")
                .with(
                        Figures.fixed(now.total().width(), 1),
                        Figures.fixed(best.parts().total().width(), 1),
                        best.name()));
        out.note((gain(twice) > 0
                        ? Text.of(
                                "Running the cycle twice onto one filter would narrow the range by {0} points.",
                                "Два цикли на один фільтр звузили б діапазон на {0} в. п.")
                        : Text.of(
                                "Do not run the cycle twice onto one filter: the range would widen by {0} points.",
                                "Не виконуйте два цикли на один фільтр: діапазон розширився б на {0} в. п."))
                .with(Figures.fixed(Math.abs(gain(twice)), 1)));
        out.chart(new Chart.Bars(
                "advice",
                TITLE,
                Figures.ERROR,
                all.stream()
                        .map(measure -> new Chart.Bar(
                                measure.name(),
                                Text.EMPTY,
                                measure.parts().total().low(),
                                measure.parts().total().high(),
                                OptionalDouble.empty()))
                        .toList()));
    }
}
