package org.emetra.method.gravimetric;

import static org.emetra.method.Quantities.FILTER_MASS;
import static org.emetra.method.Quantities.MEAN_POWER;
import static org.emetra.method.Quantities.POWER;
import static org.emetra.method.Quantities.PT;
import static org.emetra.method.Quantities.PT_FLOW;
import static org.emetra.method.Quantities.SAMPLE_MASS;

import java.util.Optional;
import org.emetra.core.Range;
import org.emetra.core.Text;
import org.emetra.formula.Term;
import org.emetra.method.Description;
import org.emetra.method.Engine;
import org.emetra.method.Method;
import org.emetra.method.Model;
import org.emetra.method.Quantities;
import org.emetra.method.Quantity;
import org.emetra.method.Readings;
import org.emetra.standards.Provenance;
import org.osgi.service.component.annotations.Component;

/** The specific particulate emission of a steady-state cycle, from one filter or from one filter a mode. */
@Component
public final class Gravimetric implements Method {
    static final Quantity EFFECTIVE_WEIGHT = Quantity.perRow(
            "effective_weight", "1", Text.of("Effective weighting factor", "Ефективний ваговий коефіцієнт"));

    private static final Quantity DILUTED_FLOW = Quantity.perRow(
            "diluted_flow", "kg/h", Text.of("Equivalent diluted flow", "Еквівалентна витрата розбавлених газів"));
    private static final Quantity MEAN_DILUTED_FLOW = Quantity.whole(
            "mean_diluted_flow",
            "kg/h",
            Text.of("Weighted mean diluted flow", "Середньозважена витрата розбавлених газів"));
    private static final Quantity MODE_PT_FLOW =
            Quantity.perRow("mode_pt_flow", "g/h", PT_FLOW.title()).comparableWith(PT_FLOW);

    private static final Description DESCRIPTION = Description.of(
                    "gravimetric",
                    "1.0.0",
                    Text.of("Gravimetric particulates", "Гравіметричний метод визначення твердих частинок"))
            .summary(Text.of(
                    "PT in g/kWh from the mass collected on a filter, with the checks of a valid test.",
                    "PT у г/(кВт·год) за масою, зібраною на фільтрі, з перевірками дійсності випробування."))
            .source(
                    Text.of(
                            "UN Regulation No. 49, ESC test, as given by Polivianchuk and Lvov",
                            "Правила ООН № 49, випробування ESC, у викладі Полив’янчука та Львова"),
                    Provenance.PAPER)
            .reads(Engine.POWER_INPUTS)
            .reads(Engine.FLOW_INPUTS)
            .reads(SAMPLE_MASS)
            .reads(Weighing.INPUTS)
            .reads(Dilution.INPUTS)
            .reads(Background.INPUTS)
            .reads(Validity.INPUTS)
            .gives(PT)
            .appliesWith(FILTER_MASS, Weighing.LOADED)
            .insistent()
            .at(10);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public void state(Readings in, Model out) {
        out.result(POWER, Engine.power(in));
        Term meanPower = out.result(MEAN_POWER, Engine.meanPower(in));
        Dilution dilution = Dilution.of(in, out);
        Term ratio = out.result(Quantities.DILUTION_RATIO, dilution.ratio());
        Term flow = out.result(DILUTED_FLOW, dilution.flow());
        Term meanFlow = out.result(MEAN_DILUTED_FLOW, Engine.weighted(in, flow));

        Term filter = Weighing.netMass(in, out);
        Term sample = in.get(SAMPLE_MASS);
        Optional<Term> background = Background.perSample(in, out);
        Term ptFlow;
        if (filter.isColumn()) {
            Term loading = background.map(filter.over(sample)::minus).orElseGet(() -> filter.over(sample));
            ptFlow = Engine.weighted(
                    in, out.result(MODE_PT_FLOW, loading.times(flow).over(1000)));
        } else {
            Term wholeSample = sample.sum();
            Term loading = background
                    .map(each -> filter.over(wholeSample).minus(Engine.weighted(in, each)))
                    .orElseGet(() -> filter.over(wholeSample));
            ptFlow = loading.times(meanFlow).over(1000);
            Validity.checkWeights(
                    in, out, out.result(EFFECTIVE_WEIGHT, sample.times(meanFlow).over(wholeSample.times(flow))));
        }
        Term pt = out.result(PT, out.result(PT_FLOW, ptFlow).over(meanPower));
        out.warnOutside(
                pt,
                Range.NOT_NEGATIVE,
                Text.of(
                        "PT is negative: the background correction exceeds the mass on the filter.",
                        "PT від’ємний: поправка на фон перевищує масу на фільтрі."));
        Validity.check(in, out, ratio);
    }
}
