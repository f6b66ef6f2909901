package org.emetra.method.smoke;

import org.emetra.core.Range;
import org.emetra.core.Text;
import org.emetra.formula.Term;
import org.emetra.method.Description;
import org.emetra.method.Method;
import org.emetra.method.Model;
import org.emetra.method.Quantity;
import org.emetra.method.Readings;

/** An outsider's formula that knows one scale only, and declares it in its own way. It gives 0.05 g/m³ a unit. */
final class BoschPlugin implements Method {
    private static final Quantity BOSCH =
            Quantity.perRow("bosch", "FSN", Text.plain("FSN")).allowing(Range.between(0, 6));
    private static final Quantity SOOT = Quantity.perRow("soot", "g/m3", Text.plain("Soot"));

    @Override
    public Description description() {
        return Description.of("acme.soot", "1", Text.plain("Acme"))
                .reads(BOSCH)
                .gives(SOOT)
                .appliesWith(BOSCH)
                .asEstimate();
    }

    @Override
    public void state(Readings in, Model out) {
        out.result(SOOT, Term.of(0.05).times(in.get(BOSCH)));
    }
}
